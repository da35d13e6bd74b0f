//! Numbers of samples, stored as the gaps between them: about two bytes each, in place of eight.

const MORE: u8 = 0x80;
const LONGEST_GAP_IN_BYTES: usize = 10;

#[derive(Clone, Debug, Default)]
pub(crate) struct SampleList {
    bytes: Vec<u8>,
    last: u64,
}

impl SampleList {
    pub fn push(&mut self, sample: u64) {
        if self.bytes.capacity() - self.bytes.len() < LONGEST_GAP_IN_BYTES {
            self.bytes.reserve_exact(self.bytes.len() / 4 + 4 * LONGEST_GAP_IN_BYTES);
        }
        // The samples of one batch come in any order, so the lowest bit holds the gap's sign.
        let gap = sample.wrapping_sub(std::mem::replace(&mut self.last, sample)) as i64;
        let mut rest = ((gap << 1) ^ (gap >> 63)) as u64;
        while rest >= MORE.into() {
            self.bytes.push(rest as u8 | MORE);
            rest >>= 7;
        }
        self.bytes.push(rest as u8);
    }

    pub fn iter(&self) -> impl Iterator<Item = u64> {
        self.bytes.split_inclusive(|&byte| byte < MORE).scan(0u64, |sample, bytes| {
            let code = bytes.iter().rfold(0, |code, byte| code << 7 | u64::from(byte & !MORE));
            *sample = sample.wrapping_add((code >> 1) ^ (code & 1).wrapping_neg());
            Some(*sample)
        })
    }

    pub fn size_in_bytes(&self) -> usize {
        self.bytes.capacity()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn samples_come_back_as_they_went_in() {
        let samples = [0, 0, 63, 64, 1, 8191, 8192, 1 << 40, u64::MAX, 0, 1 << 63, 5];
        let mut list = SampleList::default();
        samples.iter().for_each(|&sample| list.push(sample));
        assert_eq!(list.iter().collect::<Vec<_>>(), samples);
    }
}
