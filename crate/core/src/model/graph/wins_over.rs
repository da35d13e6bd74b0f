//! A strength in plain words.

use super::Graph;

impl Graph {
    /// At each of `strengths`, how many others a person who has been won over goes on to win over,
    /// on average, while nobody else has heard. Above about 1, a cascade can take off.
    pub fn wins_over(&self, strengths: &[f64]) -> Vec<f64> {
        let network = self.network();
        let backs: Vec<_> =
            network.arcs().map(|(tail, head)| self.arc_between(head, tail)).collect();
        let at = |&strength: &f64| {
            let graph = self.at(strength);
            let out_of = |tail| graph.out_arcs(tail).map(|(_, chance)| chance).sum();
            let outs: Vec<f64> = network.nodes().map(out_of).collect();
            let (chances, mut joined, mut won) = (&graph.probabilities, 0.0, 0.0);
            for (arc, (_, head)) in network.arcs().enumerate() {
                joined += chances[arc];
                // Nobody wins back the person who told them.
                let back = backs[arc].map_or(0.0, |back| chances[back]);
                won += chances[arc] * (outs[head.index()] - back);
            }
            if joined > 0.0 { (won / joined).max(0.0) } else { 0.0 }
        };
        strengths.iter().map(at).collect()
    }
}
