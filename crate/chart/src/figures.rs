//! The charts of comparisons and sweeps, for the page and the command line alike.

use crate::description::{Axis, Chart, Mark, Point, Reference, Series};
use seedwise::internal::activity::experiment::{Axis as SweepAxis, Sweep, adaptivity};
use seedwise::internal::policy::profile_of;
use seedwise::{ContestantId, Policy};

type Comparison = seedwise::Comparison<ContestantId>;
type PolicyResult = seedwise::PolicyResult<ContestantId>;

/// With more rows, the first is so near the top that a rule's label would lie on it.
const MOST_ROWS_UNDER_A_LABEL: usize = 8;

/// A policy has the same look in every chart. The user's own contestants take the looks that no
/// policy in the comparison has, other colours first.
fn styles(comparison: &Comparison) -> Vec<u32> {
    const COLOURS: u32 = 9;
    let of_policy = |result: &PolicyResult| Some(profile_of(result.policy.policy()?).style);
    let taken: Vec<_> = comparison.results.iter().filter_map(of_policy).collect();
    let is_new_colour = |style: &u32| taken.iter().all(|other| other % COLOURS != *style);
    let mut free = (0..COLOURS).filter(is_new_colour).chain(2 * COLOURS..);
    let style = |result| of_policy(result).or_else(|| free.next()).unwrap_or_default();
    comparison.results.iter().map(style).collect()
}

fn series_of(style: u32, name: &str, mark: Mark, points: Vec<Point>) -> Series {
    Series { style: Some(style), ..Series::new(name, mark, points) }
}

fn point(x: f64, y: f64, interval: Option<(f64, f64)>) -> Point {
    interval.map_or(Point::new(x, y), |(low, high)| Point::new(x, y).within(low, high))
}

fn rows(names: Vec<String>) -> Axis {
    Axis { categories: Some(names), ..Axis::new("") }
}

fn measure(comparison: &Comparison) -> &'static str {
    if comparison.counts_people() { "People reached" } else { "Profit" }
}

/// The profits, and then, given two policies or more, the paired differences. In the first, series
/// `i` holds policy `i`'s worlds in order.
pub fn comparison_charts(comparison: &Comparison) -> Vec<Chart> {
    let styles = styles(comparison);
    let results = || comparison.results.iter().zip((0..).map(f64::from));
    let worlds = results().map(|(result, row)| {
        let points = result.profits.iter().map(|&profit| Point::new(profit, row));
        series_of(styles[row as usize], "", Mark::Strip, points.collect())
    });
    let means = results().map(|(result, row)| {
        series_of(
            styles[row as usize],
            "",
            Mark::Points,
            vec![point(result.mean_profit, row, result.interval)],
        )
    });
    let profits = Chart {
        title: format!(
            "{} in each of {} worlds, with the mean and its 95% interval",
            measure(comparison),
            comparison.worlds
        ),
        x: Axis::new(measure(comparison)),
        y: rows(results().map(|(result, _)| result.policy.to_string()).collect()),
        series: worlds.chain(means).collect(),
    };
    [profits].into_iter().chain(differences(comparison, &styles)).collect()
}

/// Among built-in policies, its first row is the pair that [`adaptivity`] speaks of, where there is
/// one. With contestants of the user's own, it sets the leader against the rest, in their rank.
fn differences(comparison: &Comparison, styles: &[u32]) -> Option<Chart> {
    let results = &comparison.results;
    let mut order: Vec<_> = (0..results.len()).collect();
    let has_own = results.iter().any(|result| result.policy.policy().is_none());
    if has_own {
        order = comparison.ranking().iter().map(|rank| rank.index).collect();
    } else if let Some(found) = adaptivity(comparison) {
        for contestant in [found.difference.against, found.difference.policy] {
            let place = order.iter().position(|&index| results[index].policy == contestant)?;
            let index = order.remove(place);
            order.insert(0, index);
        }
    }
    let (&first, others) = order.split_first().filter(|(_, others)| !others.is_empty())?;
    let verb = if comparison.counts_people() { "reaches" } else { "earns" };
    let series = others.iter().zip(0..).map(|(&other, row)| {
        let gap = results[first].less(&results[other]);
        let points = vec![point(gap.mean, f64::from(row), gap.interval)];
        series_of(styles[other], "", Mark::Points, points)
    });
    let first = &results[first].policy;
    let label = if others.len() <= MOST_ROWS_UNDER_A_LABEL { "no difference" } else { "" };
    let level = Reference { value: 0.0, label: label.into() };
    let rest = if has_own { "of the others" } else { "other policy" };
    Some(Chart {
        title: format!("What {first} {verb} over each {rest} in the same world"),
        x: Axis {
            references: Some(vec![level]),
            ..Axis::new("Mean difference, with its 95% interval")
        },
        y: rows(others.iter().map(|&other| results[other].policy.to_string()).collect()),
        series: series.collect(),
    })
}

/// Profit, and then time, against the setting.
pub fn sweep_charts(sweep: &Sweep) -> Vec<Chart> {
    let (label, log) = match sweep.axis {
        SweepAxis::K => ("Targets, k", true),
        SweepAxis::Epsilon => ("Relative error, ε", false),
        SweepAxis::Lambda => ("Mean cost of a node, λ", false),
        SweepAxis::Samples => ("Sample size, as a multiple of the usual", true),
        SweepAxis::Budget => ("Budget", false),
        SweepAxis::AtMost => ("People who may be paid, k", false),
        other => (other.name(), false),
    };
    let is_count = matches!(sweep.axis, SweepAxis::K | SweepAxis::AtMost);
    let styles = sweep.points.first().map_or(Vec::new(), |first| styles(&first.comparison));
    let x = Axis { log: Some(log), whole: Some(is_count), ..Axis::new(label) };
    let lines = |plot: &dyn Fn(f64, &PolicyResult) -> Option<Point>| -> Vec<Series> {
        let policies = sweep.points.iter().take(1).flat_map(|first| &first.comparison.results);
        let line = |(place, first): (usize, &PolicyResult)| {
            let points =
                sweep.points.iter().filter_map(|at| plot(at.value, &at.comparison.results[place]));
            // The chart of reach against k is known from textbooks, which call it that.
            let name = match sweep.axis == SweepAxis::AtMost && first.policy == Policy::Nsg {
                true => "Greedy (NSG)".into(),
                false => first.policy.to_string(),
            };
            series_of(styles[place], &name, Mark::Line, points.collect())
        };
        policies.enumerate().map(line).filter(|series| !series.points.is_empty()).collect()
    };
    let what = sweep.points.last().map_or("Profit", |point| measure(&point.comparison));
    let enough = sweep
        .enough_for_all
        .map(|value| vec![Reference { value, label: "more adds little".into() }]);
    let profit = Chart {
        title: format!("Mean {}, with 95% intervals", what.to_lowercase()),
        x: Axis { references: enough, ..x.clone() },
        y: Axis::new(what),
        series: lines(&|value, result| Some(point(value, result.mean_profit, result.interval))),
    };
    let times = lines(&|value, result| {
        (result.samples > 0).then(|| Point::new(value, 1000.0 * result.seconds_per_run))
    });
    // A browser's coarse clock can give zero, which a logarithmic axis would drop. And below a
    // millisecond it gives noise, which a closer look would only magnify.
    let all = |test: fn(f64) -> bool| {
        times.iter().flat_map(|series| &series.points).all(|point| test(point.y))
    };
    let y = match all(|time| time < 1.0) {
        true => Axis { min: Some(0.0), max: Some(1.0), ..Axis::new("Milliseconds") },
        false => Axis { log: Some(all(|time| time > 0.0)), ..Axis::new("Milliseconds") },
    };
    let time = Chart {
        title: "Time for one run, of the policies that sample".into(),
        x,
        y,
        series: times,
    };
    [profit, time].into_iter().filter(|chart| !chart.series.is_empty()).collect()
}
