//! What the campaign commands print.

use crate::campaign_file::OpenCampaign;
use crate::report::{Report, facts, list, names, table, targets_json, tell};
use anyhow::Result;
use seedwise::internal::activity::campaign::{
    Advice, EntryKind, Recommendation, TargetState, status,
};
use seedwise::internal::model::trace::Estimate;
use serde_json::json;

/// The accounts, after the `latest` entries.
pub fn accounts(campaign: &OpenCampaign, latest: usize) -> Result<Report> {
    let network = campaign.problem.network();
    let status = status(&campaign.problem, &campaign.file.ledger)?;
    let seeds: Vec<_> = status.seeds.iter().map(|seed| seed.node).collect();
    let targets = status.targets.iter().map(|(target, state)| {
        json!({ "node": network.label(target.node), "cost": target.cost, "state": state })
    });
    let entries = status.log.iter().map(|line| {
        let mut entry = json!(line);
        entry["nodes"] = json!(names(network, &line.nodes));
        entry
    });
    let json = json!({
        "targets": targets.collect::<Vec<_>>(),
        "seeds": names(network, &seeds),
        "awaiting": names(network, &status.awaiting),
        "activated": status.active.len(),
        "revenue": status.revenue,
        "cost": status.cost,
        "profit": status.profit,
        "policy": campaign.problem.policy(),
        "budget_left": status.budget_left,
        "rounds_left": status.rounds_left,
        "entries": entries.collect::<Vec<_>>(),
    });

    let mut text = String::new();
    for (index, line) in status.log.iter().enumerate().skip(status.log.len().saturating_sub(latest))
    {
        text += &format!("{:>3}. {}\n", index + 1, line.summary);
        text.extend(line.notices.iter().map(|notice| format!("     {notice}\n")));
    }
    let open = status.targets.iter().filter(|(_, state)| *state == TargetState::Open).count();
    let mut rows = vec![
        ("activated", format!("{}, worth {:.2}", status.active.len(), status.revenue)),
        ("paid", format!("{:.2}", status.cost)),
        ("profit", format!("{:.2}", status.profit)),
        ("open targets", format!("{open} of {}", status.targets.len())),
    ];
    rows.extend(status.budget_left.map(|left| ("budget left", format!("{left:.2}"))));
    rows.extend(status.rounds_left.map(|left| ("rounds left", left.to_string())));
    rows.push(("advice by", campaign.problem.policy().to_string()));
    if !status.awaiting.is_empty() {
        rows.push(("report due for", list(network, &status.awaiting)));
    }
    Ok(Report { json, text: format!("{text}\n{}", facts(&rows)).trim_start_matches('\n').into() })
}

/// All that entry `number` holds, so that it can be made again once it is taken away.
pub fn receipt(campaign: &OpenCampaign, number: usize) -> Result<Option<String>> {
    let log = status(&campaign.problem, &campaign.file.ledger)?.log;
    Ok(number.checked_sub(1).and_then(|index| log.get(index)).map(|line| {
        let who = names(campaign.problem.network(), &line.nodes).join(", ");
        let what = match line.kind {
            EntryKind::Paid => format!("paid {who} {}", line.cost),
            EntryKind::Declined => format!("{who} declined"),
            EntryKind::Reported if who.is_empty() => "reported nobody".into(),
            EntryKind::Reported => format!("reported {who}"),
        };
        format!("Took away entry {number}: {what}.")
    }))
}

pub fn advice(campaign: &OpenCampaign) -> Result<Report> {
    let network = campaign.problem.network();
    let awaiting = status(&campaign.problem, &campaign.file.ledger)?.awaiting;
    if !awaiting.is_empty() {
        let unreported = list(network, &awaiting);
        tell(
            "notice",
            &format!(
                "No report is in for {unreported}. This advice counts only what others add to them."
            ),
        );
    }
    let Advice { now, gain, later, passed, why_nobody } = campaign.advice()?;
    let named = |next: &Recommendation| {
        let mut json = json!(next);
        json["node"] = json!(network.label(next.node));
        json
    };
    let json = json!({
        "next": now.first().map(named),
        "now": now.iter().map(named).collect::<Vec<_>>(),
        "gain": gain,
        "later": targets_json(network, &later),
        "passed": names(network, &passed),
        "why_nobody": why_nobody,
    });
    let mut text = String::new();
    let mut rows = match &now[..] {
        [] => vec![("pay", "nobody".into()), ("why", why_nobody.unwrap_or_default())],
        [Recommendation { node, cost, reach, reason, .. }] => vec![
            ("pay", format!("{}, at {cost:.2}", network.label(*node))),
            ("expected reach", format!("{reach:.1} people")),
            ("expected gain", with_interval(gain)),
            ("why", reason.clone()),
        ],
        round => {
            let row = |Recommendation { node, cost, reach, gain, .. }: &Recommendation| {
                [
                    network.label(*node).into(),
                    format!("{cost:.2}"),
                    format!("{reach:.1}"),
                    format!("{:.2}", gain.value),
                ]
            };
            text =
                table(["pay now", "cost", "people added", "gain"], round.iter().map(row).collect())
                    + "\n";
            vec![("expected gain", with_interval(gain))]
        }
    };
    if !later.is_empty() {
        let nodes: Vec<_> = later.iter().map(|target| target.node).collect();
        rows.push(("likely later", list(network, &nodes)));
    }
    if !passed.is_empty() {
        rows.push(("passed over", list(network, &passed)));
    }
    Ok(Report { json, text: text + &facts(&rows) })
}

pub fn with_interval(Estimate { value, low, high }: Estimate) -> String {
    if low == high {
        format!("{value:.2} (exact)")
    } else {
        format!("{value:.2} (95% interval {low:.2} to {high:.2})")
    }
}
