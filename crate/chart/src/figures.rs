//! The charts of comparisons and sweeps, for the page and the command line alike.

use crate::description::{Axis, Chart, Mark, Point, Reference, Series};
use seedwise::internal::activity::experiment::{
    Axis as SweepAxis, Sweep, adaptivity, counts_people, difference,
};
use seedwise::internal::policy::profile_of;
use seedwise::{Comparison, Policy, PolicyResult};

/// A policy has the same look in every chart.
fn series_of(policy: Policy, name: &str, mark: Mark, points: Vec<Point>) -> Series {
    Series { style: Some(profile_of(policy).style), ..Series::new(name, mark, points) }
}

fn point(x: f64, y: f64, interval: Option<(f64, f64)>) -> Point {
    interval.map_or(Point::new(x, y), |(low, high)| Point::new(x, y).within(low, high))
}

fn rows(names: Vec<String>) -> Axis {
    Axis { categories: Some(names), ..Axis::new("") }
}

fn measure(comparison: &Comparison) -> &'static str {
    if counts_people(comparison) { "People reached" } else { "Profit" }
}

/// The profits, and then, given two policies or more, the paired differences. In the first, series
/// `i` holds policy `i`'s worlds in order.
pub fn comparison_charts(comparison: &Comparison) -> Vec<Chart> {
    let results = || comparison.results.iter().zip((0..).map(f64::from));
    let worlds = results().map(|(result, row)| {
        let points = result.profits.iter().map(|&profit| Point::new(profit, row));
        series_of(result.policy, "", Mark::Strip, points.collect())
    });
    let means = results().map(|(result, row)| {
        series_of(
            result.policy,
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
    [profits].into_iter().chain(differences(comparison)).collect()
}

/// Its first row is the pair that [`adaptivity`] speaks of, where there is one.
fn differences(comparison: &Comparison) -> Option<Chart> {
    let pair =
        adaptivity(comparison).map(|found| [found.difference.policy, found.difference.against]);
    let mut policies: Vec<Policy> = pair.into_iter().flatten().collect();
    let listed = comparison.results.iter().map(|result| result.policy);
    policies.extend(listed.filter(|policy| pair.is_none_or(|pair| !pair.contains(policy))));
    let (&first, others) = policies.split_first().filter(|(_, others)| !others.is_empty())?;
    let verb = if counts_people(comparison) { "reaches" } else { "earns" };
    let gaps = others.iter().filter_map(|&other| difference(comparison, first, other));
    let series = gaps.zip(0..).map(|(gap, row)| {
        series_of(
            gap.against,
            "",
            Mark::Points,
            vec![point(gap.mean, f64::from(row), gap.interval)],
        )
    });
    let level = Reference { value: 0.0, label: "no difference".into() };
    Some(Chart {
        title: format!("What {first} {verb} over each other policy in the same world"),
        x: Axis {
            references: Some(vec![level]),
            ..Axis::new("Mean difference, with its 95% interval")
        },
        y: rows(others.iter().map(|other| other.to_string()).collect()),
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
    };
    let x = Axis { log: Some(log), whole: Some(sweep.axis == SweepAxis::K), ..Axis::new(label) };
    let lines = |plot: &dyn Fn(f64, &PolicyResult, u32) -> Option<Point>| -> Vec<Series> {
        let policies = sweep.points.iter().take(1).flat_map(|first| &first.comparison.results);
        let line = |(place, first): (usize, &PolicyResult)| {
            let points = sweep.points.iter().filter_map(|at| {
                plot(at.value, &at.comparison.results[place], at.comparison.worlds)
            });
            series_of(first.policy, &first.policy.to_string(), Mark::Line, points.collect())
        };
        policies.enumerate().map(line).filter(|series| !series.points.is_empty()).collect()
    };
    let what = sweep.points.last().map_or("Profit", |point| measure(&point.comparison));
    let enough =
        sweep.enough.map(|value| vec![Reference { value, label: "more adds little".into() }]);
    let profit = Chart {
        title: format!("Mean {}, with 95% intervals", what.to_lowercase()),
        x: Axis { references: enough, ..x.clone() },
        y: Axis::new(what),
        series: lines(&|value, result, _| Some(point(value, result.mean_profit, result.interval))),
    };
    let times = lines(&|value, result, worlds| {
        let runs = if result.policy.is_adaptive() { f64::from(worlds) } else { 1.0 };
        (result.samples > 0).then(|| Point::new(value, 1000.0 * result.seconds / runs))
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
