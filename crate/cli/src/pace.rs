//! Foresees a long wait from how fast the job at hand is being drawn.

pub const SECONDS_WORTH_A_WARNING: f64 = 60.0;
/// A job is watched for this long before its pace is believed.
const SECONDS_TO_WATCH: f64 = 2.0;
/// Work that is nearly over needs no notice, however long it has taken.
const SHORTEST_WAIT_TOLD: f64 = 10.0;

#[derive(Default)]
pub struct Pace {
    /// The count of samples at which the job will end, which tells it from the one before.
    job_end: u64,
    /// The time and the count of samples at its start.
    job_start: (f64, u64),
    has_warned: bool,
}

impl Pace {
    /// The seconds that the job still needs. Given once, when the work is seen to be long.
    pub fn long_wait(&mut self, now: f64, drawn: u64, left: u64) -> Option<f64> {
        if drawn.saturating_add(left) != self.job_end {
            (self.job_end, self.job_start) = (drawn.saturating_add(left), (now, drawn));
        }
        let (watched, seen) = (now - self.job_start.0, drawn.saturating_sub(self.job_start.1));
        if self.has_warned || watched < SECONDS_TO_WATCH || seen == 0 {
            return None;
        }
        let wait = left as f64 * watched / seen as f64;
        self.has_warned = wait > SHORTEST_WAIT_TOLD && now + wait > SECONDS_WORTH_A_WARNING;
        self.has_warned.then_some(wait)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The waits that are told as jobs of these lengths are drawn, at one sample a second.
    fn told(jobs: &[u64]) -> Vec<f64> {
        let (mut pace, left) = (Pace::default(), jobs.iter().flat_map(|&job| (1..=job).rev()));
        left.zip(0..)
            .filter_map(|(left, drawn)| pace.long_wait(drawn as f64, drawn, left))
            .collect()
    }

    #[test]
    fn long_work_is_told_once_and_short_work_never() {
        assert!(told(&[50]).is_empty());
        assert_eq!(told(&[602, 900]), [600.0]);
        assert_eq!(told(&[5, 10, 20, 42]), [40.0]);
    }
}
