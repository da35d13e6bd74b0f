//! `seedwise sweep`.

use crate::comparison_text::describe;
use crate::contest_input::ContestInput;
use crate::finish::Finished;
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, counted_targets, tell_all};
use crate::{partial, signals};
use anyhow::Result;
use clap::{Args, ValueEnum};
use seedwise::{Axis, Plateau, SweepPoint, sweep_with_updates};
use seedwise_chart::sweep_charts;
use serde_json::json;

#[derive(Clone, Copy, ValueEnum)]
enum Over {
    /// The number of targets
    K,
    /// The relative error
    Epsilon,
    /// The mean cost of a node
    Lambda,
    /// The sample size of NSG and NDG, as a multiple of the usual one
    Samples,
    /// The most that may be paid in all
    Budget,
    /// The most people who may be paid. A seed set gives its first names
    #[value(alias = "at_most")]
    AtMost,
}

#[derive(Args)]
pub struct Sweep {
    /// The setting to vary
    #[arg(long, value_name = "SETTING")]
    over: Over,
    /// Its values [default: the paper's, or round counts or budgets up to what would be used]
    #[arg(long, value_name = "A,B", value_parser = values)]
    values: Vec<Values>,
    #[command(flatten)]
    input: ContestInput,
}

#[derive(Clone)]
struct Values(Vec<f64>);

/// Where spaces part the values, as in "250, 500, 1,250", a comma inside one groups its thousands.
fn values(text: &str) -> Result<Values, String> {
    let is_grouped = |word: &str| {
        let mut groups = word.split('.').next().unwrap_or(word).split(',');
        let lead = groups.next().unwrap_or_default();
        text.trim().contains(' ') && lead.len() <= 3 && groups.all(|group| group.len() == 3)
    };
    let words = text.split_whitespace().map(|word| word.trim_matches(','));
    let words: Vec<_> = words
        .map(|word| if is_grouped(word) { word.replace(',', "") } else { word.into() })
        .collect();
    let number = |word: &str| word.parse().map_err(|_| format!("\"{word}\" is not a number"));
    let numbers: Vec<_> =
        words.iter().flat_map(|word| word.split(',')).map(number).collect::<Result<_, _>>()?;
    if numbers.is_empty() { Err("list at least one number".into()) } else { Ok(Values(numbers)) }
}

impl Sweep {
    pub fn execute(mut self, seed: Option<u64>) -> Result<Finished> {
        let axis = match self.over {
            Over::K => Axis::K,
            Over::Epsilon => Axis::Epsilon,
            Over::Lambda => Axis::Lambda,
            Over::Samples => Axis::Samples,
            Over::Budget => Axis::Budget,
            Over::AtMost => Axis::AtMost,
        };
        let mut values: Vec<_> = self.values.into_iter().flat_map(|values| values.0).collect();
        if let Some(&first) = values.first().or(axis.paper_values().first()) {
            self.input.problem.start_sweep(axis, first)?;
        }
        let (contest, worlds) = (self.input.prepare(seed, Some(axis), &None)?, self.input.worlds);
        let (problem, mut last) = (&contest.problem, None);
        if values.is_empty() {
            values = progress::shown(|| problem.usual_values(axis))?;
        }
        signals::defer_interrupts()?;
        // Every point is taken to cost what the first does.
        let all_worlds = worlds.saturating_mul(values.len() as u32);
        let result = warn_if_slow(problem, &contest.policies, all_worlds).and_then(|()| {
            let on_update = |so_far: &seedwise::Sweep| last = Some(so_far.clone());
            progress::shown(|| {
                sweep_with_updates(problem, axis, &values, contest.contestants(), worlds, on_update)
            })
        });
        let is_whole = result.is_ok();
        let sweep = partial::whole_or_last(result, last)?;
        tell_all(&sweep.notices);
        let json = contest.with_refusals(json!(problem.named(&sweep)));
        let done = sweep.points.iter().map(|point| u64::from(point.comparison.worlds)).sum();
        let asked = if is_whole { done } else { all_worlds.into() };
        let report = partial::marked(Report { json, text: in_words(&sweep) }, done, asked);
        Ok(self.input.export(report, || sweep_charts(&sweep), || sweep.csv()))
    }
}

fn in_words(sweep: &seedwise::Sweep) -> String {
    let section = |SweepPoint { value, targets, comparison, .. }: &SweepPoint| {
        let targets = counted_targets(*targets as usize);
        format!("{} = {value}, {targets}\n{}\n", sweep.axis.name(), describe(comparison))
    };
    let verdict = |Plateau { policy, enough, .. }: &Plateau| match (sweep.axis, enough) {
        (_, None) => String::new(),
        (Axis::Budget, Some(budget)) => {
            format!("Past a budget of {budget}, more money adds little to {policy}.\n")
        }
        (_, Some(count)) => format!("Past {count} paid, more seeds add little to {policy}.\n"),
    };
    sweep.points.iter().map(section).chain(sweep.plateaus.iter().map(verdict)).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_comma_groups_thousands_only_where_spaces_part_the_values() {
        let read = |text| super::values(text).map(|values| values.0).ok();
        assert_eq!(read("250, 500, 1,250"), Some(vec![250.0, 500.0, 1250.0]));
        assert_eq!(read("100,200,0.5"), Some(vec![100.0, 200.0, 0.5]));
        assert_eq!(read("1,2, 3"), Some(vec![1.0, 2.0, 3.0]));
        assert_eq!(read("1,,2"), None);
    }
}
