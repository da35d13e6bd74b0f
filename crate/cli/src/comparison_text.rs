//! A comparison as tables of text.

use crate::report::table;
use seedwise::{ContestantId, Rank};

type Comparison = seedwise::Comparison<ContestantId>;
type Difference = seedwise::Difference<ContestantId>;
type PolicyResult = seedwise::PolicyResult<ContestantId>;

fn interval(interval: Option<(f64, f64)>) -> String {
    interval.map_or("-".into(), |(low, high)| format!("{low:.2} to {high:.2}"))
}

pub fn describe(comparison: &Comparison) -> String {
    let result = |result: &PolicyResult| {
        [
            result.policy.to_string(),
            format!("{:.2}", result.mean_profit),
            interval(result.interval),
            format!("{:.1}", result.mean_seeds),
            result.samples.to_string(),
            format!("{:.2}", result.seconds),
        ]
    };
    let (mean, more) = match comparison.counts_people() {
        true => ("people reached", "reaches more"),
        false => ("mean profit", "earns more"),
    };
    if comparison.results.iter().any(|result| result.policy.policy().is_none()) {
        return ranked(comparison, mean);
    }
    let header = ["policy", mean, "95% interval", "seeds", "samples", "seconds"];
    let results = table(header, comparison.results.iter().map(result).collect());
    if comparison.differences.is_empty() {
        return results;
    }
    let difference = |gap: &Difference| {
        let verdict = match (gap.significant, gap.mean > 0.0) {
            (false, _) => "cannot tell".into(),
            (true, true) => gap.policy.to_string(),
            (true, false) => gap.against.to_string(),
        };
        let pair = format!("{} - {}", gap.policy, gap.against);
        [pair, format!("{:+.2}", gap.mean), interval(gap.interval), verdict]
    };
    let title = format!("paired over {} worlds", comparison.worlds);
    let header = [&title, "difference", "95% interval", more];
    format!("{results}\n{}", table(header, comparison.differences.iter().map(difference).collect()))
}

/// Best first, for contestants of the user's own, of whom there may be too many to list every pair.
fn ranked(comparison: &Comparison, measure: &str) -> String {
    let row = |Rank { rank, index, behind_leader: gap, over_next, .. }| {
        let result: &PolicyResult = &comparison.results[index];
        let verdict = |gap: Difference| match gap {
            Difference { significant: true, .. } => "yes",
            Difference { std_error: Some(0.0), .. } => "equal",
            _ => "cannot tell",
        };
        [
            format!("{rank:>4}  {}", result.policy),
            format!("{:.2}", result.mean_profit),
            interval(result.interval),
            format!("{:.1}", result.mean_seeds),
            gap.as_ref().map_or("-".into(), |gap| format!("{:+.2}", gap.mean)),
            interval(gap.and_then(|gap| gap.interval)),
            over_next.map_or("-", verdict).into(),
        ]
    };
    let header = [
        "rank  name",
        measure,
        "95% interval",
        "seeds",
        "less the first",
        "95% interval",
        "beats the next",
    ];
    let rows = table(header, comparison.ranking().into_iter().map(row).collect());
    format!("{rows}Differences are paired over {} worlds.\n", comparison.worlds)
}
