//! Counting sort, which turns pairs into lists: arcs by tail or head, and RR sets by member.

/// Writing to more places at once than this misses the cache on nearly every write.
const KEYS_PER_BAND: usize = 1 << 15;

/// Turns the size of each group into where it starts, with the total at the end.
pub(crate) fn offsets_of(sizes: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut total = 0;
    let ends = sizes.into_iter().map(|size| {
        total += size;
        total
    });
    std::iter::once(0).chain(ends).collect()
}

/// Gives (offsets, values), where those of key `k` are `values[offsets[k]..offsets[k + 1]]`, in their
/// original order. `pairs` is called twice.
///
/// Many keys are sorted first into bands and then within each, which keeps the time linear in
/// practice too.
pub(crate) fn group<Value: Copy + Default, Pairs: Iterator<Item = (u32, Value)>>(
    key_count: usize,
    pairs: impl Fn() -> Pairs,
) -> (Vec<u32>, Vec<Value>) {
    let width = if key_count > KEYS_PER_BAND { KEYS_PER_BAND.ilog2() } else { 0 };
    let bands = count(key_count.div_ceil(1 << width), pairs().map(|(key, _)| key >> width));
    let total = bands[bands.len() - 1] as usize;
    let mut values = vec![Value::default(); total];
    let mut keys_in_band = vec![0u16; if width == 0 { 0 } else { total }];
    let mut next = bands.clone();
    pairs().for_each(|(key, value)| {
        let place = take_place(&mut next, key >> width);
        values[place] = value;
        if let Some(key_in_band) = keys_in_band.get_mut(place) {
            *key_in_band = (key as usize % KEYS_PER_BAND) as u16;
        }
    });
    if width == 0 {
        return (bands, values);
    }

    let (mut offsets, mut unsorted) = (vec![0], Vec::new());
    for bounds in bands.windows(2) {
        let band = bounds[0] as usize..bounds[1] as usize;
        let keys = keys_in_band[band.clone()].iter().map(|&key| u32::from(key));
        let mut next = count(KEYS_PER_BAND, keys.clone());
        offsets.extend(next[1..].iter().map(|end| bounds[0] + end));
        let values = &mut values[band];
        values.clone_into(&mut unsorted);
        keys.zip(&unsorted).for_each(|(key, &value)| values[take_place(&mut next, key)] = value);
    }
    offsets.truncate(key_count + 1);
    (offsets, values)
}

fn count(key_count: usize, keys: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut sizes = vec![0; key_count];
    keys.for_each(|key| sizes[key as usize] += 1);
    offsets_of(sizes)
}

#[inline]
fn take_place(next: &mut [u32], key: u32) -> usize {
    next[key as usize] += 1;
    next[key as usize] as usize - 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_a_stable_sort_within_one_band_and_across_several() {
        for key_count in [1, 7, KEYS_PER_BAND, KEYS_PER_BAND + 1, 3 * KEYS_PER_BAND + 5] {
            let pairs =
                || (0..200_000usize).map(|value| ((value * value % key_count) as u32, value));
            let (offsets, values) = group(key_count, pairs);
            let mut sorted: Vec<_> = pairs().collect();
            sorted.sort_by_key(|pair| pair.0);
            let starts = (0..=key_count as u32)
                .map(|key| sorted.partition_point(|pair| pair.0 < key) as u32);
            assert!(offsets.into_iter().eq(starts));
            assert!(values.into_iter().eq(sorted.iter().map(|pair| pair.1)));
        }
    }
}
