//! A strength in plain words.

use super::Graph;

impl Graph {
    /// At each of `strengths`, how many others a person who has been won over goes on to win over,
    /// on average, while nobody else has heard. Above about 1, a cascade can take off.
    pub fn wins_over(&self, strengths: &[f64]) -> Vec<f64> {
        let network = self.network();
        let back = |(tail, head)| self.given_probability(head, tail).unwrap_or(0.0);
        let backs: Vec<f64> = network.arcs().map(back).collect();
        let at = |&strength: &f64| {
            let chance = |given: f64| (given * strength).min(1.0);
            let out_of = |tail| self.given_arcs(tail).map(|(_, given)| chance(given)).sum();
            let outs: Vec<f64> = network.nodes().map(out_of).collect();
            let (mut joined, mut won) = (0.0, 0.0);
            for (arc, (_, head)) in network.arcs().enumerate() {
                joined += chance(self.given[arc]);
                // Nobody wins back the person who told them.
                won += chance(self.given[arc]) * (outs[head.index()] - chance(backs[arc]));
            }
            if joined > 0.0 { (won / joined).max(0.0) } else { 0.0 }
        };
        strengths.iter().map(at).collect()
    }
}
