//! What the release 801dbbd added: tables, money, the planner and trials.

use crate::release_f692dd5::{ANA, BO, CY, DI, assert_survives_json, network};
use seedwise::read::{
    self, Alternative, Certainty, ColumnChoice, FileKind, Layout, Lookup, People,
};
use seedwise::{
    CostRule, PersonWorth, Policy, Probability, Problem, Result, Setup, Target, Targets, Trial,
};

#[test]
fn a_table_is_read_in_each_layout() -> Result<()> {
    let mut options = read::Options::default();
    (options.layout, options.mark, options.reverse) = (Some(Layout::Lists), Some('/'), true);
    (options.source, options.target) = (Some("name".to_owned()), Some("first".to_owned()));
    options.more_targets = vec!["more".to_owned()];
    let survey = read::graph(b"name,first,more\nAna,Bo,Cy/Di\nBo,Cy,\n", &options)?;
    let understood = survey.understood;
    assert_eq!((survey.network.arc_count(), understood.kind), (4, FileKind::Graph));
    assert_eq!((understood.layout, understood.targets), (Layout::Lists, vec![1, 2]));
    assert_eq!((understood.mark, understood.reversed), (Some('/'), true));
    assert_eq!(understood.certainty, Certainty::Stated);

    let mut options = read::Options::default();
    let matrix = read::graph(b",Ana,Bo\nAna,0,1\nBo,0,0\n", &options)?;
    assert_eq!((matrix.understood.layout, matrix.network.arc_count()), (Layout::Matrix, 1));
    options.weight = ColumnChoice::Column("calls".to_owned());
    let edges = read::graph(b"from,to,calls\nAna,Bo,7\n", &options)?;
    assert_eq!((edges.understood.layout, edges.understood.weight), (Layout::Edges, Some(2)));
    assert_eq!(edges.understood.example, Some(("Ana".to_owned(), "Bo".to_owned())));
    assert_eq!(edges.network.weights(), Some(&[7.0][..]));

    use Certainty::{Doubtful, Guessed, Plain, Stated, Unread};
    assert!([Unread, Doubtful, Guessed, Plain, Stated].is_sorted());
    assert!(![FileKind::Targets, FileKind::People, FileKind::Campaign].contains(&understood.kind));
    Ok(())
}

#[test]
fn a_sheet_is_chosen_and_a_doubt_is_accepted() -> Result<()> {
    let (workbook, mut options) =
        (include_bytes!("../workbooks/club.xlsx"), read::Options::default());
    let understood = read::graph(workbook, &options)?.understood;
    assert!(understood.sheets.contains(understood.sheet.as_ref().unwrap()));
    options.sheet = Some("Absent".to_owned());
    assert!(read::graph(workbook, &options).is_err());

    let survey = b"name,likes,avoids\nAna,Bo,Cy\nBo,Cy,\nCy,Ana,Bo\n";
    let mut options = read::Options::default();
    assert!(read::graph(survey, &options).is_err());
    options.accepts_doubt = true;
    let understood = read::graph(survey, &options)?.understood;
    assert_eq!(understood.certainty, Certainty::Doubtful);
    let Alternative { description, sheet, layout, source, targets, .. } =
        understood.alternatives[0].clone();
    assert!(description.contains("likes") && layout != Some(Layout::Matrix));
    assert_eq!((sheet, source, targets), (None, Some(0), vec![1]));
    Ok(())
}

#[test]
fn a_table_of_people_gives_the_set_up_its_money() -> Result<()> {
    let edges = read::graph(b"from,to,weight\n1,2,2\n2,3,2\n4,3,2\n", &Default::default())?;
    let table = b"id,label,cost,worth,active\n1,Ana,15,,\n2,Bo,,40,\n3,Cy,,,yes\n4,Di,,,\n";
    let reading = read::with_people(edges, table)?;
    let People { targets, worth, active, .. } = reading.people.clone();
    assert_eq!(targets, Some(vec![Target { node: ANA, cost: 15.0 }]));
    assert_eq!(
        (worth, active),
        (Some(vec![PersonWorth { node: BO, worth: 40.0 }]), Some(vec![CY]))
    );
    let lookup = Lookup::new(&reading.network);
    assert_eq!((lookup.node("di"), lookup.find("Ed")), (Ok(DI), None));

    let mut setup = Setup::default();
    reading.people.apply_to(&mut setup);
    assert_eq!((setup.worth.len(), &setup.active[..]), (1, &[CY][..]));
    (setup.value, setup.budget, setup.rounds) = (Some(10.0), Some(15.0), Some(1));
    for (rule, policy) in
        [(Probability::Share, Policy::Planner), (Probability::Tries(1.0), Policy::FirstPlan)]
    {
        setup.probability = rule;
        let outcome = Problem::new(reading.network.clone(), &setup)?.run(policy, 0)?;
        assert_eq!(outcome.profit, 10.0 + 40.0 - 15.0);
    }
    assert_survives_json(setup);
    Ok(())
}

#[test]
fn a_trial_lets_a_policy_of_ones_own_play() -> Result<()> {
    let mut setup = Setup::default();
    (setup.targets, setup.spreaders_only) = (Targets::Top { k: 4, cost: CostRule::Uniform }, true);
    let problem = Problem::new(network()?, &setup)?;
    let mut trial: Trial<'_> = problem.trial(0);
    let open = trial.open_targets();
    assert!(open.len() == 3 && open.iter().all(|target| target.node != CY));
    assert_eq!(trial.expected_reach(ANA)?, 3.0);
    assert_eq!(trial.pay(ANA)?, [ANA, BO, CY]);
    assert_eq!(trial.profit(), 3.0 - open[0].cost);
    Ok(())
}
