//! What the campaign commands print.

mod money;

pub use money::money;

use crate::campaign_file::OpenCampaign;
use crate::report::{Report, facts, list, names, table, tell};
use crate::strength_input::in_words;
use anyhow::Result;
use seedwise::campaign::{Advice, EntryKind, LogLine, Recommendation, Status, TargetState};
use seedwise::{Campaign, Estimate, Network};
use serde_json::json;

/// An entry's summary names no more.
const NAMED_IN_A_SUMMARY: usize = 5;
const UNEXPLAINED: &str = "
No chain of people who joined links the unexplained to anyone paid, so the advice learns nothing from them.
Either ties or reports are missing, or they would have joined anyway, and are not the campaign's doing.
";

/// The accounts, after the entries from number `first` on.
pub fn accounts(campaign: &Campaign, first: usize) -> Result<Report> {
    let (network, status) = (campaign.problem().network(), campaign.status()?);
    let json = json!(status.report(campaign.problem()));

    let mut text = String::new();
    for (index, line) in status.log.iter().enumerate().skip(first - 1) {
        text += &format!("{:>3}. {}{}\n", index + 1, line.summary, amount_of(line, &status));
        if first == 1 && line.nodes.len() > NAMED_IN_A_SUMMARY {
            text += &format!("     Reported: {}\n", names(network, &line.nodes).join(", "));
        }
        text.extend(line.notices.iter().map(|notice| format!("     {notice}\n")));
    }
    let text = format!("{text}\n{}", totals(campaign, &status));
    Ok(Report { json, text: text.trim_start_matches('\n').into() })
}

fn amount_of(line: &LogLine, status: &Status) -> String {
    match line.kind {
        EntryKind::Paid if line.cost > 0.0 => format!(" ({})", money(line.cost)),
        EntryKind::Reported if line.revenue > 0.0 && !status.counts_people => {
            format!(" (worth {})", money(line.revenue))
        }
        _ => String::new(),
    }
}

fn totals(campaign: &Campaign, status: &Status) -> String {
    let open = status.targets.iter().filter(|(_, state)| *state == TargetState::Open).count();
    let [revenue, cost, profit] = money::balance(status.revenue, status.cost);
    let mut rows = match status.counts_people {
        true => vec![("people reached", status.active.len().to_string())],
        false => vec![("activated", format!("{}, worth {revenue}", status.active.len()))],
    };
    if !status.unexplained.is_empty() {
        let worth = format!(", worth {}", money(status.unexplained_revenue));
        let worth = if status.counts_people { "" } else { &worth };
        let who = list(campaign.problem().network(), &status.unexplained);
        rows.push(("  unexplained", format!("{}{worth}: {who}", status.unexplained.len())));
    }
    if !status.counts_people {
        rows.extend([("paid", cost), ("profit", profit)]);
    }
    rows.push(("open targets", format!("{open} of {}", status.targets.len())));
    rows.extend(status.budget_left.map(|left| match status.over_budget {
        0.0 => ("budget left", money(left)),
        over => ("over budget by", money(over)),
    }));
    rows.extend(status.payments_left.map(|left| ("seeds left", left.to_string())));
    rows.extend(status.rounds_left.map(|left| ("rounds left", left.to_string())));
    rows.push(("strength", in_words(status.belief.strength)));
    rows.push(("advice by", campaign.problem().policy().to_string()));
    if !status.awaiting.is_empty() {
        rows.push(("report due for", list(campaign.problem().network(), &status.awaiting)));
    }
    facts(&rows) + if status.unexplained.is_empty() { "" } else { UNEXPLAINED }
}

/// All that entry `number` holds, so that it can be made again once it is taken away.
pub fn receipt(network: &Network, status: &Status, number: usize) -> Option<String> {
    number.checked_sub(1).and_then(|index| status.log.get(index)).map(|line| {
        let who = names(network, &line.nodes).join(", ");
        let what = match line.kind {
            EntryKind::Paid => format!("paid {who} {}", line.cost),
            EntryKind::Declined => format!("{who} declined"),
            EntryKind::Reported if who.is_empty() => "reported nobody".into(),
            EntryKind::Reported => format!("reported {who}"),
            _ => line.summary.to_lowercase(),
        };
        format!("Took away entry {number}: {what}.")
    })
}

pub fn advice(open: &OpenCampaign) -> Result<Report> {
    let network = open.campaign.problem().network();
    let Status { awaiting, counts_people, .. } = open.campaign.status()?;
    if !awaiting.is_empty() {
        let unreported = list(network, &awaiting);
        tell(
            "notice",
            &format!(
                "No report is in for {unreported}. This advice counts only what others add to them."
            ),
        );
    }
    let advice = open.advice()?;
    let json = json!(advice.report(open.campaign.problem()));
    Ok(Report { json, text: advice_text(network, &advice, counts_people) })
}

fn advice_text(network: &Network, advice: &Advice, counts_people: bool) -> String {
    let mut text = advice.why_changed.as_ref().map_or(String::new(), |why| format!("{why}\n\n"));
    let mut rows = match &advice.now[..] {
        [] => {
            vec![("pay", "nobody".into()), ("why", advice.why_nobody.clone().unwrap_or_default())]
        }
        [only] if counts_people => {
            vec![("seed", network.label(only.node).into()), ("why", only.reason.clone())]
        }
        [only] => vec![
            ("pay", format!("{}, at {}", network.label(only.node), money(only.cost))),
            ("why", only.reason.clone()),
            ("adds on average", format!("{:.1} people, worth {:.2}", only.reach, only.worth)),
        ],
        round => {
            text += &(round_table(network, round, counts_people) + "\n");
            Vec::new()
        }
    };
    if let Some(expected) = advice.expected.filter(|_| !advice.now.is_empty()) {
        let what = if counts_people { "expected people reached" } else { "expected profit" };
        rows.push((what, with_interval(advice.gain)));
        rows.push((
            "9 rounds in 10 win over",
            format!("{} to {} others", expected.low, expected.high),
        ));
    }
    rows.push(("strength", in_words(advice.strength)));
    if !advice.later.is_empty() {
        let nodes: Vec<_> = advice.later.iter().map(|target| target.node).collect();
        rows.push(("likely later", list(network, &nodes)));
    }
    if !advice.passed.is_empty() {
        rows.push(("passed over", list(network, &advice.passed)));
    }
    text + &facts(&rows)
}

fn round_table(network: &Network, round: &[Recommendation], counts_people: bool) -> String {
    let rows = round.iter().map(|next| {
        [
            network.label(next.node).into(),
            format!("{:.1}", next.reach),
            format!("{:.2}", next.worth),
            money(next.cost),
            if next.is_close_call { "close call".into() } else { String::new() },
        ]
    });
    match counts_people {
        true => table(
            ["seed now", "people added"],
            rows.map(|[name, people, ..]| [name, people]).collect(),
        ),
        false => table(["pay now", "people added", "their worth", "fee", ""], rows.collect()),
    }
}

/// An interval of no width is left out. That does not make the figure exact: all samples may agree.
pub fn with_interval(Estimate { value, low, high }: Estimate) -> String {
    if low == high {
        format!("{value:.2}")
    } else {
        format!("{value:.2} (95% interval {low:.2} to {high:.2})")
    }
}
