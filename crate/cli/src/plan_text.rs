//! What `seedwise plan` prints for people.

use crate::campaign_report::{money, with_interval};
use crate::report::{facts, list, table};
use seedwise::plan::{
    Bar, BudgetCurve, BudgetPoint, Forecast, Planned, Ranked, StrengthCurve, StrengthPoint,
};
use seedwise::{Network, Plan};

/// The JSON and the CSV have every row.
const MOST_ROWS: usize = 30;
const LONGEST_BAR: f64 = 40.0;

/// All that is known before any campaign is simulated.
pub fn whom_to_pay(network: &Network, plan: &Plan) -> String {
    let is_free = plan.ranking.iter().all(|row| row.cost == 0.0);
    let who = |planned: &[Planned]| {
        let nodes: Vec<_> = planned.iter().map(|one| one.node).collect();
        let cost: f64 = planned.iter().map(|one| one.cost).sum();
        match (nodes.is_empty(), is_free) {
            (true, _) => "nobody".into(),
            (false, true) => list(network, &nodes),
            (false, false) => format!("{}, for {}", list(network, &nodes), money(cost)),
        }
    };
    let first = if is_free { "seed now" } else { "pay now" };
    let mut parts = vec![facts(&[(first, who(&plan.now)), ("likely later", who(&plan.later))])];
    parts.push(ranking(network, &plan.ranking, plan.counts_people));
    if !plan.contrasts.is_empty() {
        let reasons: String =
            plan.contrasts.iter().map(|one| format!("  {}\n", one.reason)).collect();
        parts.push(format!("Why not the most connected?\n{reasons}"));
    }
    parts.join("\n")
}

fn ranking(network: &Network, ranking: &[Ranked], counts_people: bool) -> String {
    let rows = ranking.iter().take(MOST_ROWS).map(|row| {
        [
            network.label(row.node).into(),
            format!("{:.1}", row.reach),
            format!("{:.1}", row.adds),
            money(row.cost),
            format!("{:.2}", row.break_even),
            if row.is_close_call { "close call".into() } else { String::new() },
        ]
    });
    let [name, reach, adds] = ["target", "people alone", "added to the plan"];
    let shown = match counts_people {
        true => table(
            [name, reach, adds],
            rows.map(|[name, reach, adds, ..]| [name, reach, adds]).collect(),
        ),
        false => table([name, reach, adds, "fee", "break-even fee", ""], rows.collect()),
    };
    match ranking.len().saturating_sub(MOST_ROWS) {
        0 => shown,
        rest => format!("{shown}and {rest} more, which --csv and --json list\n"),
    }
}

/// The forecast and the budget curve, as far as they were worked out.
pub fn prospects(plan: &Plan) -> String {
    let what = if plan.counts_people { "people reached" } else { "profit" };
    let mut parts = Vec::new();
    if let Some(forecast) = &plan.forecast {
        parts.push(by_strength(&forecast.by_strength, what));
        parts.push(summary(forecast, what, plan.counts_people));
        parts.push(histogram(forecast, what));
    }
    parts.extend(plan.budgets.as_ref().map(|curve| budgets(curve, what)));
    parts.join("\n")
}

fn by_strength(curve: &StrengthCurve, what: &str) -> String {
    let row = |point: &StrengthPoint| {
        [
            format!("{:.2}", point.strength),
            format!("{:.2}", point.wins_over),
            format!("{:.2}", point.profit.value),
            point.likely.map_or(String::new(), |[low, high]| format!("{low:.2} to {high:.2}")),
        ]
    };
    let (title, likely) = match curve.is_learning {
        true => ("At each strength, learning as you go:", "9 campaigns in 10"),
        false => (
            "The plan takes the strength as known. If you are unsure, give a range, as in --strength \
             0.25..1.5.\nAt other strengths, with the first plan paid at once:",
            "",
        ),
    };
    let header = ["strength", "each who joins wins over", &format!("mean {what}"), likely];
    format!("{title}\n{}", table(header, curve.points.iter().map(row).collect()))
}

fn summary(forecast: &Forecast, what: &str, counts_people: bool) -> String {
    let ([low, median, high], mut rows) = (forecast.percentiles, Vec::new());
    let (typical, expected) = (format!("median {what}"), format!("expected {what}"));
    if !counts_people {
        let break_even = forecast.by_strength.break_even;
        rows.extend(
            break_even.map(|at| ("breaks even", format!("at a strength of about {at:.2}"))),
        );
        rows.push((
            "worst likely loss",
            format!("{:.2} (1 campaign in 20 does worse)", forecast.worst_likely_loss),
        ));
        // Halves are rounded up, as in the page.
        rows.push(("chance of a loss", format!("{}%", (100.0 * forecast.chance_of_loss).round())));
    }
    rows.extend([
        (&*typical, format!("{median:.2}")),
        ("9 campaigns in 10", format!("{low:.2} to {high:.2}")),
        (&*expected, with_interval(forecast.expected_profit)),
        ("  over paying all at once", with_interval(forecast.looking_adds)),
        ("  over the most connected", with_interval(forecast.over_most_connected)),
    ]);
    facts(&rows)
}

fn histogram(forecast: &Forecast, what: &str) -> String {
    let tallest = forecast.bars.iter().map(|bar| bar.share).fold(0.0, f64::max);
    let title = format!("{what} from");
    let line = |&Bar { from, share, .. }: &Bar| {
        let (bar, width) =
            ("#".repeat((LONGEST_BAR * share / tallest).ceil() as usize), title.len());
        format!("{from:>width$.2}  {:>3.0}% {bar}", 100.0 * share).trim_end().to_owned() + "\n"
    };
    let lines: String = forecast.bars.iter().map(line).collect();
    format!("{title}  share of {} campaigns\n{lines}", forecast.worlds)
}

fn budgets(curve: &BudgetCurve, what: &str) -> String {
    let row = |point: &BudgetPoint| {
        let remark = if curve.enough == Some(point.limit) { "more adds little" } else { "" };
        [
            point.limit.to_string(),
            point.paid.to_string(),
            format!("{:.2}", point.profit.value),
            remark.into(),
        ]
    };
    let limit = if curve.limits_people { "at most" } else { "budget" };
    let header = [limit, "seeds", &format!("mean {what}, all at once"), ""];
    // A limit that buys the same plan as the one before it needs no row.
    let runs = curve.points.chunk_by(|one, other| one.profit == other.profit);
    let title = "The first plan under other limits. A campaign that takes off may be worth more:";
    format!("{title}\n{}", table(header, runs.map(|same| row(&same[0])).collect()))
}
