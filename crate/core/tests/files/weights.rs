//! Weights: where they come from, the rules that use them, and the files that keep them.

use crate::support::{assert_refused, options, reading};
use seedwise::internal::model::graph::Graph;
use seedwise::read::{self, ColumnChoice, Options};
use seedwise::{Network, Probability, Problem, Setup, Targets};
use std::sync::Arc;

const CALLS: &str = "from,to,calls\na,c,1\nb,c,1\nb,c,2\nc,a,5\n";

fn weights(text: &str, change: fn(&mut Options)) -> seedwise::Result<Option<Vec<f64>>> {
    Ok(read::graph(text.as_bytes(), &options(change))?.network.weights().map(Vec::from))
}

fn probabilities(network: Network, rule: Probability) -> Vec<f64> {
    let graph = Graph::new(Arc::new(network), rule, 0).unwrap();
    graph.network().arcs().map(|(tail, head)| graph.probability(tail, head).unwrap()).collect()
}

#[test]
fn share_and_tries_give_the_values_worked_by_hand() {
    // The arcs, in order: a → c weighs 1, c → a 5, and b → c 3.
    let under = |rule| probabilities(reading(CALLS).network, rule);
    assert_eq!(under(Probability::Auto), [0.5, 1.0, 0.5]);
    assert_eq!(under(Probability::Share), [0.25, 1.0, 0.75]);
    for (found, wanted) in under(Probability::Tries(0.1)).into_iter().zip([0.1, 0.40951, 0.271]) {
        assert!((found - wanted).abs() < 1e-15, "{found}");
    }
    assert_eq!(under(Probability::Tries(1.0)), [1.0; 3]);
    assert_eq!(under(Probability::Tries(0.0)), [0.0; 3]);
    assert_eq!(probabilities(reading("a c\nb c\n").network, Probability::Share), [0.5, 0.5]);
    let weightless = r#"{"links":[{"source":1,"target":2,"weight":0}]}"#;
    for rule in [Probability::Share, Probability::Tries(1.0)] {
        assert_eq!(probabilities(reading(weightless).network, rule), [0.0]);
    }
}

#[test]
fn weights_come_from_a_column_and_from_repeats() {
    let cases: [(&str, Option<&[f64]>); 13] = [
        ("from;to;n\na;b;1.250\nb;c;2,5\n", Some(&[1250.0, 2.5])),
        ("a,b,\"1,250\"\nb,c,2.5\n", Some(&[1250.0, 2.5])),
        ("a,b,1 250\nb,c,1.125\n", Some(&[1250.0, 1.125])),
        ("a b\na b\nb c\n", Some(&[2.0, 1.0])),
        ("a b 4\nb c 2,5\n", Some(&[4.0, 2.5])),
        ("a b {'weight': 4}\nb c {'weight': 2}\n", Some(&[4.0, 2.0])),
        ("from,to,year,n\na,b,2001,4\nb,c,2002,\n", Some(&[4.0, 1.0])),
        (",a,b,c\na,0,4,0\nb,4,0,2\nc,0,2,0\n", Some(&[4.0, 4.0, 2.0, 2.0])),
        ("a b\nb c\n", None),
        ("a b 0.5\nb c 0.25\n", None),
        ("a b 1\nb c -1\n", None),
        ("a b 1385982020\nb c 1385982040\n", None),
        ("from,to,SUID\na,b,7\nb,c,8\n", None),
    ];
    for (text, wanted) in cases {
        assert_eq!(weights(text, |_| ()).unwrap().as_deref(), wanted, "{text:?}");
    }
}

#[test]
fn a_few_repeats_among_many_rows_count_as_weight() {
    let chain: String = (0..40).map(|node| format!("n{node} n{}\n", node + 1)).collect();
    let mut wanted = vec![1.0; 40];
    (wanted[7], wanted[39]) = (3.0, 2.0);
    assert_eq!(weights(&(chain + "n7 n8\nn39 n40\nn7 n8\n"), |_| ()), Ok(Some(wanted)));
}

#[test]
fn each_friend_in_a_survey_has_the_rating_that_goes_with_their_column() {
    let files = [
        "ego,alter1,close1,alter2,close2\nAna,Bo,3,Cy,5\nBo,,,Cy,2\nCy,Ana,4,Bo,7\n",
        "name,friend 1,friend 2,calls 1,calls 2\nAna,Bo,Cy,3,5\nBo,,Cy,,2\nCy,Ana,Bo,4,7\n",
    ];
    for text in files {
        assert_eq!(weights(text, |_| ()), Ok(Some(vec![3.0, 5.0, 2.0, 4.0, 7.0])), "{text}");
    }
}

#[test]
fn questions_that_are_only_numbered_alike_are_not_ratings_of_friends() {
    let text = "name,friend 1,friend 2,Q3,Q4\nAna,Bo,Cy,3,5\nBo,Ana,Cy,6,2\nCy,Ana,Bo,4,7\n";
    assert_eq!(weights(text, |_| ()), Ok(None));
    let chosen = weights(text, |o| o.weight = ColumnChoice::Column("Q3".into()));
    assert_eq!(chosen, Ok(Some(vec![3.0, 3.0, 6.0, 6.0, 4.0, 4.0])));
}

#[test]
fn an_edge_listed_from_both_ends_counts_once_only_if_all_are() {
    let undirected = |text| weights(text, |o| o.directed = Some(false)).unwrap();
    assert_eq!(undirected("a b 3\nb a 3\nb c 2\nc b 2\n"), Some(vec![3.0, 3.0, 2.0, 2.0]));
    assert_eq!(undirected("a b 3\nb a 3\nb c 2\n"), Some(vec![6.0, 6.0, 2.0, 2.0]));
}

#[test]
fn a_bad_weight_matters_only_where_weights_are_required() {
    let required = |o: &mut Options| o.weight = ColumnChoice::Required;
    for (value, cause) in
        [("-2", "line 3: the weight"), ("many", "line 3: the weight"), ("\"1,250\"", "thousands")]
    {
        let text = format!("from,to,weight\na,b,3\nb,c,{value}\n");
        assert_eq!(weights(&text, |_| ()), Ok(None));
        assert_refused(weights(&text, required), cause);
    }
    assert_refused(weights(CALLS, |o| o.probability = ColumnChoice::Required), "share or tries");
}

#[test]
fn default_targets_can_reach_somebody_unless_nobody_can() {
    let targets = |spreaders_only, probability| {
        let mut setup = Setup::default();
        (setup.spreaders_only, setup.probability) = (spreaders_only, probability);
        assert!(matches!(setup.targets, Targets::Top { k: 10, .. }));
        let problem = Problem::new(reading("hub a\nhub b\nhub c\nx y\n").network, &setup).unwrap();
        let told = problem
            .targets()
            .iter()
            .map(|t| (problem.network().label(t.node).to_owned(), t.cost > 0.0));
        told.collect::<Vec<_>>()
    };
    assert_eq!(targets(true, Probability::Auto), [("hub".into(), true), ("x".into(), true)]);
    assert_eq!(targets(false, Probability::Auto).len(), 6);
    assert_eq!(targets(true, Probability::Constant(0.0)).len(), 6);
}
