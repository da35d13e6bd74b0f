//! What a column's heading says that it holds.

use super::name::{has_any_word, is_among, key, shape, words};
use super::value_kind::ValueKind;

const KIND_WORDS: &str = "type kind relation relationship interaction layer label category";
const ORDINALS: &str = "first second third fourth fifth sixth best st nd rd th a b c d e one two \
    three four five";
const TIE_WORDS: &str = "tie ties edge link linked connected connection friend friends friendship \
    knows know advice relation relationship related nominated present exists contact adjacent";
/// Things about a person that are never what they charge.
const MEASURE_WORDS: &str = "followers follower following fans subscribers audience reach views \
    likes friends worth value ltv clv revenue sales spend spent income salary age degree indegree \
    outdegree score rank size weight centrality pagerank betweenness population count year \
    active abonnenten seguidores abonnés wert";
const TRAIT_WORDS: &str = "group class community category gender sex type kind x y lat latitude lon \
    lng longitude color colour date time timestamp day month wave period city country region team \
    dept department company role title position url description notes note comment status \
    location school grade age year zip";
const NODE_WORDS: &str = "node vertex user name label id person people target seed actor member \
    customer account character author friend follower followee following followed influencer who \
    protein gene knoten activated";
const PERSON_WORDS: &str = "node vertex user person people actor member customer client account \
    character author who protein gene knoten employee student pupil respondent participant player \
    ego individual child patient agent entity quién quien wer qui";
/// Someone who is named by, or tied to, the person of the row.
const RELATION_WORDS: &str = "friend nomination nominee nom choice alter contact neighbor neighbour \
    mention partner colleague peer buddy manager boss supervisor mentor advisor adviser parent \
    spouse coauthor collaborator connection knows link tie whom from by target to recipient freund ami amigo";
const TELLING_ACTS: &str = "referred invited recruited introduced recommended influenced told";
const TELLERS: &str = "followee followed following follow leader influencer referrer referer \
    inviter recruiter recommender retweeted";
const LISTENERS: &str = "follower fan subscriber referred referee invitee invited recruit \
    influenced retweeter";
/// Words that only say what kind of thing a column holds.
const FILLERS: &str = "node vertex user name label id index idx";
const COST_WORDS: &str = "cost price fee kosten preis coût prix precio costo custo honorar gebühr";
const JOINING_WORDS: &str = "joined adopted bought purchased converted reached signed accepted";

pub(super) fn names_a_tie(name: &str) -> bool {
    has_any_word(name, TIE_WORDS) && !names_an_attribute(name) && !ends_with_any(name, "id no")
}

pub(super) fn names_a_kind(name: &str) -> bool {
    let is_about_an_end = has_any_word(name, "source target from to node user");
    ends_with_any(name, KIND_WORDS) && !is_about_an_end
}

/// Single numbers under such a heading count people rather than name them.
pub(super) fn counts_people(name: &str) -> bool {
    is_among(&key(name), "followers following friends fans subscribers")
}

pub(super) fn names_an_index(name: &str) -> bool {
    key(name).is_empty() || is_among(&key(name), "unnamed0 index row no edge edgeid")
}

pub(super) fn names_an_author(name: &str) -> bool {
    has_any_word(name, "author user username poster owner screen") && !names_no_one(name)
}

/// A heading without what numbers it: "friend" for "Friend 2" and "2nd friend".
pub(super) fn stem(heading: &str) -> Vec<String> {
    let mut words = words(heading);
    words.retain(|word| word.parse::<u32>().is_err() && !is_among(word, ORDINALS));
    words
}

fn ends_with_any(name: &str, list: &str) -> bool {
    words(name).last().is_some_and(|word| is_among(word, list))
}

/// True of "age", "source_type" and "start time": something about a person or a tie.
pub(super) fn names_an_attribute(name: &str) -> bool {
    let is_one_of_a_pair = words(name).len() > 1 && ends_with_any(name, "x y");
    ends_with_any(name, TRAIT_WORDS) && !is_one_of_a_pair
}

/// True of any heading over what cannot be names.
pub(super) fn names_no_one(name: &str) -> bool {
    let is_amount = ValueKind::of(name) <= ValueKind::Weight
        || ends_with_any(name, "n count sign rating amount duration")
        || names_a_cost(name)
        || names_activity(name)
        || ends_with_any(name, MEASURE_WORDS)
            && !has_any_word(name, "follower following friend fan subscriber");
    let numbers_rows =
        ends_with_any(name, "id no nr number") && has_any_word(name, "row record line edge");
    is_amount || numbers_rows || names_an_attribute(name)
}

pub(super) fn names_a_measure(name: &str) -> bool {
    has_any_word(name, MEASURE_WORDS) || names_an_attribute(name)
}

pub(super) fn without_fillers(name: &str) -> String {
    let mut key = key(name);
    while let Some(rest) =
        FILLERS.split(' ').find_map(|word| key.strip_prefix(word).or(key.strip_suffix(word)))
    {
        key = rest.to_owned();
    }
    key
}

/// True of "node", "User ID", "Person 1", "name_a" and the like, but not of "Ida".
pub(super) fn names_a_node(name: &str) -> bool {
    let key = key(name);
    NODE_WORDS.split(' ').filter_map(|word| key.strip_prefix(word)).any(|rest| {
        let rest = without_fillers(rest);
        rest.is_empty()
            || is_among(&rest, "s 0 1 2 a b i j u v x y")
                && (key.len() > 3 || shape(name) != ['A', 'a'])
    })
}

/// True of "employee_id" and "Person 2", but not of a bare "id" or "name".
pub(super) fn names_a_person(name: &str) -> bool {
    has_any_word(name, PERSON_WORDS) && !names_no_one(name)
}

/// True of "Friend 2", "manager_id" and "Whom do you ask?".
pub(super) fn names_a_relation(name: &str) -> bool {
    (has_any_word(name, RELATION_WORDS) || Flow::of(name).is_some()) && !names_no_one(name)
}

pub(super) fn names_people(name: &str) -> bool {
    names_a_node(name)
        || names_a_person(name)
        || names_a_relation(name)
        || ends_with_any(name, "name names handle username")
}

/// How plainly a heading names the cost: 0 for "cost", 1 for "unit cost", 2 for "unitcost".
pub(super) fn cost_rank(name: &str) -> Option<usize> {
    let key = key(name);
    // "Fee" ends "coffee", and "cost" starts "costume".
    let may_follow = |rest: &str| rest.starts_with("per") || is_among(rest, " s usd eur gbp");
    let tests: [&dyn Fn(&str) -> bool; 3] = [
        &|word| key.strip_prefix(word).is_some_and(|rest| ["", "s"].contains(&rest)),
        &|word| has_any_word(name, word),
        &|word| word != "fee" && key.split_once(word).is_some_and(|(_, rest)| may_follow(rest)),
    ];
    tests.iter().position(|test| COST_WORDS.split(' ').any(test))
}

pub(super) fn names_a_cost(name: &str) -> bool {
    cost_rank(name).is_some()
}

pub(super) fn names_worth(name: &str) -> bool {
    has_any_word(name, "worth ltv clv") && !has_any_word(name, "net")
        || is_among(&key(name), "lifetimevalue customervalue customerlifetimevalue")
}

pub(super) fn names_activity(name: &str) -> bool {
    is_among(&key(name), "active isactive alreadyactive activated onboard alreadyonboard")
}

/// True of a column that says who has joined.
pub(super) fn names_joining(name: &str) -> bool {
    names_activity(name) || has_any_word(name, JOINING_WORDS)
}

/// Where the people of a column stand in the flow of word of mouth.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flow {
    Upstream,
    Downstream,
}

impl Flow {
    pub fn of(name: &str) -> Option<Self> {
        let key = key(name);
        let is_done =
            |act: &str| ["by", "you"].iter().any(|to| key.contains(&format!("{act}{to}")));
        match () {
            _ if "followed follows retweeted".split(' ').any(is_done) => Some(Self::Downstream),
            _ if TELLING_ACTS.split(' ').any(is_done) => Some(Self::Upstream),
            _ if key.contains("heardfrom") || has_any_word(name, TELLERS) => Some(Self::Upstream),
            _ => has_any_word(name, LISTENERS).then_some(Self::Downstream),
        }
    }
}
