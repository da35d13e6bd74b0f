//! A weight for each arc.

use std::sync::OnceLock;

/// A few repeated rows would cost a large graph eight bytes an arc, whether or not its weights are
/// used. So where nearly all are 1, the whole list is made only when it is asked for.
#[derive(Clone, Debug)]
pub(super) struct Weights {
    arc_count: usize,
    unusual: Vec<(usize, f64)>,
    whole: OnceLock<Vec<f64>>,
}

impl Weights {
    /// None where every arc weighs 1.
    pub fn of(weights: impl Iterator<Item = f64> + Clone, arc_count: usize) -> Option<Self> {
        let unusual = weights.clone().enumerate().filter(|&(_, weight)| weight != 1.0);
        let few: Vec<_> = unusual.take(arc_count / 8 + 1).collect();
        match few.len() {
            0 => None,
            count if count <= arc_count / 8 => {
                Some(Self { arc_count, unusual: few, whole: OnceLock::new() })
            }
            _ => {
                Some(Self { arc_count, unusual: Vec::new(), whole: Vec::from_iter(weights).into() })
            }
        }
    }

    pub fn whole(&self) -> &[f64] {
        self.whole.get_or_init(|| {
            let mut whole = vec![1.0; self.arc_count];
            self.unusual.iter().for_each(|&(arc, weight)| whole[arc] = weight);
            whole
        })
    }
}
