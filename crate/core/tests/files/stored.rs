//! Scenario files and links. The fixtures must open for ever.

use crate::support::{assert_refusals, assert_refused, drawn, reading};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::{Compression, read::ZlibEncoder};
use seedwise::internal::files::open_file;
use seedwise::internal::files::store::{
    CampaignFile, Origin, is_from_newer_release, pack_link, scenario_file, unpack_link,
};
use seedwise::internal::model::examples::example;
use seedwise::internal::model::network::NetworkColumns;
use seedwise::internal::model::scenario::Scenario;
use seedwise::read::{Options, Understanding};
use seedwise::{
    Campaign, ContestantId, Node, Policy, Probability, SeedSet, Strength, Target, Targets,
};
use std::io::Read;

const FILE_V1: &str = include_str!("../stored/scenario-v1.json");
const LINK_V1: &str = include_str!("../stored/link-v1.txt");
pub const FILES: [&str; 4] = [
    FILE_V1,
    include_str!("../stored/scenario-v2.json"),
    include_str!("../stored/scenario-v3.json"),
    include_str!("../stored/scenario-v4.json"),
];
pub const LINKS: [&str; 4] = [
    LINK_V1,
    include_str!("../stored/link-v2.txt"),
    include_str!("../stored/link-v3.txt"),
    include_str!("../stored/link-v4.txt"),
];
pub const CAMPAIGNS: [&str; 3] = [
    include_str!("../stored/campaign-v1.json"),
    include_str!("../stored/campaign-v2.json"),
    include_str!("../stored/campaign-v3.json"),
];

fn fixture() -> Scenario {
    let opened =
        open_file(FILE_V1.as_bytes().into(), &Options::default(), &mut Understanding::default());
    opened.unwrap().1.unwrap()
}

#[test]
fn version_1_opens_as_a_file_as_a_graph_and_as_a_link() {
    let scenario = fixture();
    let targets = vec![Target { node: Node(1), cost: 1.5 }, Target { node: Node(0), cost: 0.5 }];
    assert_eq!(scenario.setup.targets, Targets::Table(targets));
    assert_eq!(
        (scenario.setup.policy, scenario.setup.seed, scenario.setup.world),
        (Some(Policy::Hatp), 7, 2)
    );
    assert_eq!((scenario.step, scenario.layout.as_ref().unwrap()[5]), (4, 7.5));
    assert_eq!(drawn(&reading(FILE_V1).network), "Ana>Bo:0.5 Bo>Ana:0.25 Bo>Zoë:1");
    assert_eq!(unpack_link(LINK_V1).unwrap().0, scenario);
    assert_eq!(scenario_file(&scenario).unwrap(), FILE_V1);
}

#[test]
fn version_2_opens_as_a_file_as_a_link_and_as_a_campaign() {
    let opened =
        open_file(FILES[1].as_bytes().into(), &Options::default(), &mut Understanding::default());
    let scenario = opened.unwrap().1.unwrap();
    let setup = &scenario.setup;
    assert_eq!(scenario.network.weights, Some(vec![3.0, 1.0, 2.5]));
    assert_eq!(
        (setup.probability, setup.policy),
        (Probability::Tries(0.25), Some(Policy::Planner))
    );
    assert_eq!((setup.value, setup.budget, setup.rounds), (Some(10.0), Some(2.0), Some(3)));
    assert_eq!((setup.worth[0].worth, &setup.active[..]), (40.0, &[Node(2)][..]));
    assert_eq!(scenario_file(&scenario).unwrap(), FILES[1]);
    assert_eq!(unpack_link(LINKS[1]).unwrap().0, scenario);
    for (text, is_weighted) in CAMPAIGNS.into_iter().zip([false, true]) {
        let (file, network) = CampaignFile::open(text.as_bytes()).unwrap();
        assert_eq!(network.weights().is_some(), is_weighted);
        assert_eq!(file.text().unwrap(), text);
    }
}

#[test]
fn version_2_is_written_only_when_something_new_is_in_use() {
    let changes: [fn(&mut Scenario); 9] = [
        |s| s.network.weights = Some(vec![2.0; 3]),
        |s| s.setup.probability = Probability::Share,
        |s| s.setup.probability = Probability::Tries(0.5),
        |s| s.setup.policy = Some(Policy::Planner),
        |s| s.setup.spreaders_only = true,
        |s| s.setup.value = Some(2.0),
        |s| s.setup.active = vec![Node(2)],
        |s| s.setup.budget = Some(2.0),
        |s| s.setup.rounds = Some(2),
    ];
    assert!(pack_link(&fixture(), None).unwrap().unwrap().starts_with("1."));
    for change in changes {
        let mut scenario = fixture();
        change(&mut scenario);
        assert!(scenario_file(&scenario).unwrap().contains("\"version\":2"));
        let link = pack_link(&scenario, None).unwrap().unwrap();
        assert!(link.starts_with("2.") && unpack_link(&link).unwrap().0 == scenario);
    }
}

#[test]
fn version_3_opens_as_a_file_as_a_link_and_as_a_campaign() {
    let opened =
        open_file(FILES[2].as_bytes().into(), &Options::default(), &mut Understanding::default());
    let scenario = opened.unwrap().1.unwrap();
    let setup = &scenario.setup;
    assert_eq!((&setup.targets, setup.policy), (&Targets::Everyone {}, Some(Policy::PageRank)));
    assert_eq!((setup.fee, setup.at_most, setup.true_strength), (Some(0.5), Some(2), Some(0.75)));
    assert_eq!(setup.strength, Some(Strength { low: 0.25, high: 1.5 }));
    assert_eq!(scenario_file(&scenario).unwrap(), FILES[2]);
    assert_eq!(unpack_link(LINKS[2]).unwrap().0, scenario);

    let campaign = Campaign::open(CAMPAIGNS[2]).unwrap();
    let status = campaign.status().unwrap();
    assert_eq!((status.profit, status.budget_left, status.payments_left), (5.0, Some(8.0), None));
    assert_eq!(
        (status.rounds_left, status.belief.range),
        (Some(2), Strength { low: 0.5, high: 2.0 })
    );
    assert_eq!(campaign.save().unwrap(), CAMPAIGNS[2]);
}

#[test]
fn version_3_is_written_only_when_something_new_is_in_use() {
    let changes: [fn(&mut Scenario); 6] = [
        |s| s.setup.strength = Some(Strength::known(0.5)),
        |s| s.setup.true_strength = Some(0.5),
        |s| s.setup.at_most = Some(1),
        |s| s.setup.fee = Some(1.0),
        |s| s.setup.targets = Targets::Everyone {},
        |s| s.setup.policy = Some(Policy::Degree),
    ];
    for change in changes {
        let mut scenario = fixture();
        change(&mut scenario);
        assert!(scenario_file(&scenario).unwrap().contains("\"version\":3"));
        let link = pack_link(&scenario, None).unwrap().unwrap();
        assert!(link.starts_with("3.") && unpack_link(&link).unwrap().0 == scenario);
    }
    let mut campaign = Campaign::open(CAMPAIGNS[0]).unwrap();
    campaign.report_late(&[]).unwrap();
    assert!(campaign.save().unwrap().contains("\"version\":3"));
}

#[test]
fn version_4_opens_as_a_file_and_as_a_link() {
    let opened =
        open_file(FILES[3].as_bytes().into(), &Options::default(), &mut Understanding::default());
    let scenario = opened.unwrap().1.unwrap();
    let (setup, rival) = (&scenario.setup, ContestantId::Own("degree".into()));
    assert_eq!((setup.policy, setup.seed_set.as_deref()), (Some(Policy::Random), Some("mine")));
    assert_eq!(setup.seed_sets[0], SeedSet::new("degree", vec![Node(2), Node(0)]));
    assert_eq!((&setup.seed_sets[1].rounds, &scenario.rival), (&Some(vec![1, 2]), &Some(rival)));
    assert_eq!(scenario_file(&scenario).unwrap(), FILES[3]);
    assert_eq!(unpack_link(LINKS[3]).unwrap().0, scenario);
    for (old, new, cause) in [
        ("[2,0]}", "[2,3]}", "not in the graph"),
        ("[2,0]}", "[2,2]}", "twice"),
        ("[1,2]}", "[1,3]}", "do not add up"),
        ("\"name\":\"degree\"", "\"name\":\"mine\"", "two seed sets"),
        ("set:degree", "set:gone", "no seed set"),
        ("\"seed_set\":\"mine\"", "\"seed_set\":\"gone\"", "no seed set"),
    ] {
        assert_refusals(&[(&FILES[3].replace(old, new), cause)]);
    }
}

#[test]
fn version_4_holds_the_threshold_model() {
    let scenario = seedwise::Scenario::open(include_str!("../stored/threshold-scenario-v4.json"));
    let linked = scenario.unwrap().link("").unwrap().unwrap();
    let setup = seedwise::Scenario::from_link(&linked).unwrap().setup;
    assert!(linked.contains("scenario=4."));
    assert_eq!((setup.model, setup.true_threshold), (seedwise::Model::Threshold, Some(0.5)));
}

#[test]
fn version_4_is_written_only_when_something_new_is_in_use() {
    let changes: [fn(&mut Scenario); 3] = [
        |s| s.rival = Some(Policy::AddAtp.into()),
        |s| s.setup.seed_sets = vec![SeedSet::new("mine", vec![Node(2)])],
        |s| s.setup.policy = Some(Policy::Random),
    ];
    let race = Origin { id: "race".into(), nodes: None, seed: 0 };
    for change in changes {
        for (mut scenario, origin) in
            [(fixture(), None), (example("race", None, 0).unwrap(), Some(race.clone()))]
        {
            change(&mut scenario);
            assert!(scenario_file(&scenario).unwrap().contains("\"version\":4"));
            let link = pack_link(&scenario, origin).unwrap().unwrap();
            assert!(link.starts_with("4.") && unpack_link(&link).unwrap().0 == scenario);
        }
    }
}

#[test]
fn a_newer_or_damaged_file_is_refused_by_name() {
    let edits = [
        (
            "\"version\":1,\"title\"",
            "\"version\":99,\"name\"",
            "scenario file is version 99, from a newer",
        ),
        ("\"step\":4}", "", "scenario file is damaged"),
        ("\"heads\":[1,0,2]", "\"heads\":[1,0,3]", "does not have"),
        ("\"heads\":[1,0,2]", "\"heads\":[1,2,2]", "repeated arc"),
        ("\"directed\":true", "\"directed\":false", "no reverse"),
        ("0.25", "1.25", "between 0 and 1"),
        ("\"Bo\"", "\"Ana\"", "two nodes"),
        ("\"node\":0", "\"node\":3", "target"),
        ("\"node\":0", "\"node\":1", "twice"),
        ("\"cost\":0.5", "\"cost\":-1", "cost"),
        ("\"tail\":1", "\"tail\":2", "forced"),
        (",7.5]", "]", "layout"),
        ("probabilities", "probabilites", "probabilites"),
        ("\"epsilon\":0.1", "\"epsilon\":7", "epsilon"),
        ("hatp", "magic", "magic"),
    ];
    for (old, new, cause) in edits {
        assert_refusals(&[(&FILE_V1.replace(old, new), cause)]);
    }
}

#[test]
fn a_link_that_is_cut_newer_or_a_bomb_is_refused() {
    for length in 0..LINK_V1.len() {
        assert_refused(unpack_link(&LINK_V1[..length]), "link is damaged");
    }
    assert_refused(unpack_link(&LINK_V1.replacen('1', "5", 1)), "newer");
    let is_newer = |link: &str| is_from_newer_release(&unpack_link(link).unwrap_err());
    assert!(is_newer("5.") && !is_newer("4."));
    let mut bomb = Vec::new();
    ZlibEncoder::new(std::io::repeat(b' ').take(3_000_000), Compression::fast())
        .read_to_end(&mut bomb)
        .unwrap();
    assert_refused(unpack_link(&format!("1.{}", URL_SAFE_NO_PAD.encode(bomb))), "limit");
}

#[test]
fn a_large_graph_gets_no_link() {
    let with_nodes = |count: u64| {
        let text: String = (0..count).map(|n| format!("a{n} a{}\n", n.pow(3) % count)).collect();
        let network = NetworkColumns::of(&reading(text).network);
        pack_link(&Scenario { network, setup: Default::default(), layout: None, ..fixture() }, None)
            .unwrap()
    };
    assert!(with_nodes(503).is_some());
    assert_eq!(with_nodes(20_011), None);
}

#[test]
fn a_link_to_an_example_is_short_and_holds_what_changed() {
    let origin = Origin { id: "small-world".into(), nodes: Some(5000), seed: 3 };
    let mut scenario = example(&origin.id, origin.nodes, origin.seed).unwrap();
    (scenario.setup.world, scenario.step) = (4, 9);
    let link = pack_link(&scenario, Some(origin.clone())).unwrap().unwrap();
    assert!(link.len() < 150, "{link}");
    for link in [&link, include_str!("../stored/example-link-v1.txt")] {
        assert!(unpack_link(link).unwrap() == (scenario.clone(), Some(origin.clone())));
    }
    let edited = pack_link(&fixture(), Some(origin)).unwrap().unwrap();
    assert_eq!(unpack_link(&edited).unwrap().0, fixture());
}
