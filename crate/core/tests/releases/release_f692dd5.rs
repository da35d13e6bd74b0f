//! The release f692dd5. Every probability is 1, so each result can be worked out by hand.

use seedwise::read::{self, Format, Limits, Listed, ProbabilityColumn, Reading, Understanding};
use seedwise::{
    Accuracy, Comparison, CostRule, Difference, Error, ForcedArc, Network, Node, Outcome, Picker,
    Policy, PolicyResult, Probability, Problem, Result, Setup, Target, Targets,
};
use serde::{Serialize, de::DeserializeOwned};
use std::collections::{BTreeSet, HashSet};
use std::fmt::Debug;

pub const ANA: Node = Node(0);
pub const BO: Node = Node(1);
pub const CY: Node = Node(2);
pub const DI: Node = Node(3);

pub fn network() -> Result<Network> {
    let edges = b"from,to,probability\nAna,Bo,1\nBo,Cy,1\nDi,Cy,1\n";
    Ok(read::graph(edges, &read::Options::default())?.network)
}

/// Ana reaches Bo and Cy, so Bo needs no pay, and Di costs more than she reaches.
fn setup() -> Setup {
    let mut setup = Setup::default();
    let costs = [(DI, 2.5), (ANA, 1.5), (BO, 1.0)];
    setup.targets = Targets::Table(costs.map(|(node, cost)| Target { node, cost }).to_vec());
    setup
}

pub fn assert_survives_json<T: Serialize + DeserializeOwned + Clone + Debug + PartialEq>(value: T) {
    let json = serde_json::to_string(&value).unwrap();
    assert_eq!(serde_json::from_str::<T>(&json).unwrap(), value);
}

#[test]
fn a_graph_is_read() -> Result<()> {
    let mut options = read::Options::default();
    (options.directed, options.header, options.count_line) = (Some(true), Some(true), Some(false));
    (options.source, options.target) = (Some("from".to_owned()), Some("1".to_owned()));
    (options.separator, options.encoding) = (Some(':'), Some("utf-8".to_owned()));
    options.probability = ProbabilityColumn::Column("odds".to_owned());
    options.limits = Limits::PAGE;
    let text = b"to:from:odds\nBo:Ana:0.5\nBo:Ana:0.5\n";
    let Reading { network, notices, understood, .. } = read::graph(text.to_vec(), &options)?;
    assert!(notices.iter().any(|notice: &String| notice.contains("repeat")));
    assert_eq!((network.node_count(), network.arc_count(), network.is_directed()), (2, 1, true));
    assert_eq!((network.label(BO), network.find("Ana"), BO.index()), ("Bo", Some(ANA), 1));
    assert_eq!(network.nodes().collect::<BTreeSet<_>>(), [ANA, BO].into());
    assert_eq!(network.arcs().collect::<HashSet<_>>(), [(ANA, BO)].into());
    assert_eq!(network.stated_probabilities(), Some(&[0.5][..]));

    assert_ne!(understood, Understanding::default());
    let Understanding { format, gzip, separator, header, count_line, .. } = understood;
    assert_eq!((format, separator), (Format::EdgeList, Some(':')));
    assert_eq!((gzip, header, count_line), (false, true, false));
    assert_eq!((understood.source, understood.target, understood.probability), (1, 0, Some(2)));
    assert_eq!((understood.encoding.as_str(), understood.stated_directed), ("UTF-8", None));
    assert_eq!(understood.columns, ["to", "from", "odds"]);
    assert_eq!(understood.rows[0], ["Bo", "Ana", "0.5"]);

    use ProbabilityColumn::{Auto, Ignore, Required};
    for (choice, is_read) in [(Auto, true), (Ignore, false), (Required, true)] {
        options.probability = choice;
        assert_eq!(read::graph(text, &options)?.network.stated_probabilities().is_some(), is_read);
    }
    assert_eq!(Limits::default(), Limits::NATIVE);
    (options.limits.bytes, options.limits.nodes, options.limits.edges) = (99_u64, 1_usize, 9_usize);
    assert!(matches!(read::graph(text, &options), Err(Error::TooLarge(_))));
    Ok(())
}

#[test]
fn each_format_is_named() -> Result<()> {
    let gexf = r#"<gexf><graph><edges><edge source="1" target="2"/></edges></graph></gexf>"#;
    for (format, text) in [
        (Format::MatrixMarket, "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n"),
        (Format::Pajek, "*Vertices 2\n*Arcs\n1 2\n"),
        (Format::Gml, "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]"),
        (Format::Graphml, r#"<graphml><graph><edge source="1" target="2"/></graph></graphml>"#),
        (Format::Gexf, gexf),
        (Format::Json, r#"{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2}]}"#),
        (Format::Scenario, include_str!("../stored/scenario-v1.json")),
    ] {
        assert_eq!(read::graph(text.as_bytes(), &Default::default())?.understood.format, format);
    }
    Ok(())
}

#[test]
fn names_are_read_and_faults_are_errors() -> Result<()> {
    let network = network()?;
    let Listed { items, notices, .. } = read::targets(b"node,cost\nAna,1.5\n", &network)?;
    assert_eq!((items, notices), (vec![Target { node: ANA, cost: 1.5 }], Vec::<String>::new()));
    assert_eq!(read::nodes(b"Di\nBo\n", &network)?.items, [DI, BO]);
    assert_eq!(read::node("Cy", &network), Ok(CY));
    assert!(matches!(read::node("Ed", &network), Err(Error::Invalid(why)) if why.contains("Ed")));
    let fault = read::graph(b"a b\nc\n", &Default::default()).unwrap_err();
    assert!(matches!(&fault, Error::Line { line: 2, cause, .. } if !cause.is_empty()));
    assert_ne!(fault, Error::Cancelled);
    let boxed: Box<dyn std::error::Error + Send + Sync> = fault.into();
    assert!(boxed.to_string().contains("line 2"));
    Ok(())
}

#[test]
fn policies_run() -> Result<()> {
    use Policy::{AddAtp, Adg, All, Ars, Hatp, Hntp, Ndg, Nsg, Pooled};
    let (mut setup, mut accuracy) = (setup(), Accuracy::default());
    (accuracy.epsilon, accuracy.floor) = (0.05, 0.2);
    (accuracy.dynamic_floor, accuracy.samples) = (true, Some(2000_u64));
    (setup.accuracy, setup.policy, setup.seed, setup.world) = (accuracy, Some(Ars), 3_u64, 2_u32);
    let problem = Problem::new(network()?, &setup)?;
    assert_eq!((problem.policy(), problem.network().node_count()), (Ars, 4));
    assert_eq!(Targets::Table(problem.targets().to_vec()), setup.targets);
    for policy in [Adg, AddAtp, Hatp, Pooled, Hntp, Nsg, Ndg] {
        let Outcome { seeds, activated, cost, profit, samples, seconds, .. } =
            std::thread::scope(|scope| scope.spawn(|| problem.run(policy, 2)).join().unwrap())?;
        assert_eq!((seeds, activated, cost, profit), (vec![ANA], 3_u32, 1.5, 1.5), "{policy}");
        assert!((samples > 0_u64 || policy == Adg) && seconds >= 0.0);
        assert!(Policy::LIST.contains(&policy));
        assert_eq!(policy.to_string().parse::<Policy>().ok(), Some(policy));
    }
    assert_eq!((Hatp.name(), Hatp.is_adaptive(), All.is_adaptive()), ("hatp", true, false));
    assert_survives_json(setup);

    let comparison = problem.compare(&[Adg, All], 2)?;
    let Comparison { worlds, results, differences, .. } = &comparison;
    let PolicyResult { policy, mean_profit, std_error, interval, .. } = results[1];
    assert_eq!((*worlds, policy, mean_profit), (2, All, 4.0 - 5.0));
    assert_eq!((std_error, interval), (Some(0.0), Some((-1.0, -1.0))));
    let PolicyResult { ref profits, mean_seeds, mean_activated, samples, seconds, .. } = results[1];
    assert_eq!((&profits[..], mean_seeds, mean_activated), (&[-1.0; 2][..], 3.0, 4.0));
    assert!(samples == 0 && seconds >= 0.0);
    let Difference { policy, against, mean, std_error, interval, significant, .. } = differences[0];
    assert_eq!((policy, against, mean, significant), (Adg, All, 2.5, true));
    assert_eq!((std_error, interval), (Some(0.0), Some((2.5, 2.5))));
    assert_survives_json(comparison);
    Ok(())
}

#[test]
fn probabilities_and_targets_follow_their_rules() -> Result<()> {
    let mut setup = Setup::default();
    let run = |setup: &Setup| Problem::new(network()?, setup)?.run(Policy::All, 0);
    for cost in [CostRule::Degree, CostRule::Uniform, CostRule::Random] {
        setup.targets = Targets::Top { k: 1, cost };
        assert_eq!(run(&setup)?.seeds, [ANA]);
    }
    for pick in [Picker::Nsg, Picker::Ndg] {
        setup.targets = Targets::Lambda { lambda: 1.5, cost: CostRule::Uniform, pick };
        assert_eq!(run(&setup)?.seeds, [ANA]);
    }
    setup.targets = Targets::Table(vec![Target { node: ANA, cost: 0.0 }]);
    use Probability::{Auto, Column, Constant, Trivalency, Wc};
    for (rule, reach) in [(Auto, 3), (Column, 3), (Constant(0.0), 1), (Trivalency, 1)] {
        setup.probability = rule;
        assert_eq!(run(&setup)?.activated, reach);
    }
    (setup.probability, setup.forced) = (Wc, vec![ForcedArc { tail: BO, head: CY, live: false }]);
    assert_eq!(run(&setup)?.activated, 2);
    Ok(())
}
