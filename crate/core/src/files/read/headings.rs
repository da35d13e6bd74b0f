//! What a column's heading says that it holds.

use super::name::{has_word, key, words};

const PROBABILITY_STEMS: &str = "probab probal wahrscheinlich chance likelihood";
const PROBABILITY_NAMES: &str = "p pp pr prob probs edgeprob actprob";
const WEIGHT_NAMES: &str = "w value strength influence gewicht poids peso";
const OTHER_ENDINGS: &str = "time timestamp date year count sign rating distance length cost type \
    label name index color colour width betweenness pvalue";
const COUNT_WORDS: &str = "n count counts num freq frequency times contacts messages calls emails \
    interactions meetings mentions retweets replies visits intensity anzahl nombre";
const TIE_WORDS: &str = "tie ties edge link linked connected connection friend friends friendship \
    knows know advice relation relationship related nominated present exists contact adjacent";
const COST_WORDS: &str = "cost price fee kosten preis coût prix precio costo custo honorar gebühr";
/// Things about a person that are never what they charge.
const MEASURE_WORDS: &str = "followers follower following fans subscribers audience reach views \
    likes friends worth value ltv clv revenue sales spend income salary age degree indegree \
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
    spouse coauthor collaborator connection knows link tie whom target to recipient freund ami amigo";
/// Words that only say what kind of thing a column holds.
const FILLERS: &str = "node vertex user name label id index idx";

pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Singular or plural.
fn has_any_word(name: &str, list: &str) -> bool {
    let is_known =
        |word: &String| is_among(word, list) || is_among(word.trim_end_matches('s'), list);
    words(name).iter().any(is_known)
}

/// What a heading promises of its numbers as probabilities, the likeliest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Promise {
    Probability,
    Weight,
    Nothing,
    SomethingElse,
}

impl Promise {
    pub fn of(name: &str) -> Self {
        let key = key(name);
        let has_probability_word =
            has_word(name, "prob") || PROBABILITY_STEMS.split(' ').any(|stem| key.contains(stem));
        if is_among(&key, PROBABILITY_NAMES) || has_probability_word {
            Self::Probability
        } else if is_among(&key, WEIGHT_NAMES) || key.contains("weight") {
            Self::Weight
        } else if is_among(&key, "id key t ts")
            || OTHER_ENDINGS.split(' ').any(|ending| key.ends_with(ending))
        {
            Self::SomethingElse
        } else {
            Self::Nothing
        }
    }
}

pub(super) fn names_a_count(name: &str) -> bool {
    words(name).iter().any(|word| is_among(word, COUNT_WORDS))
}

pub(super) fn names_a_tie(name: &str) -> bool {
    has_any_word(name, TIE_WORDS) && !names_an_attribute(name) && !ends_with_any(name, "id no")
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
    let is_amount = Promise::of(name) <= Promise::Weight
        || ends_with_any(name, "n count sign rating amount duration")
        || names_a_cost(name)
        || ends_with_any(name, MEASURE_WORDS)
            && !has_any_word(name, "follower following friend fan subscriber");
    let numbers_rows =
        ends_with_any(name, "id no nr number") && has_any_word(name, "row record line edge");
    is_amount || numbers_rows || names_an_attribute(name)
}

/// How plainly a heading names the cost: 0 for "cost", 1 for "unit cost", 2 for "unitcost".
pub(super) fn cost_rank(name: &str) -> Option<usize> {
    let key = key(name);
    let tests: [&dyn Fn(&str) -> bool; 3] = [
        &|word| key.strip_prefix(word).is_some_and(|rest| ["", "s"].contains(&rest)),
        &|word| has_any_word(name, word),
        // "Fee" hides in "coffee", and "custo" in "customer".
        &|word| !is_among(word, "fee custo") && key.contains(word),
    ];
    tests.iter().position(|test| COST_WORDS.split(' ').any(test))
}

pub(super) fn names_a_cost(name: &str) -> bool {
    cost_rank(name).is_some()
}

pub(super) fn names_a_measure(name: &str) -> bool {
    has_any_word(name, MEASURE_WORDS) || names_an_attribute(name)
}

pub(super) fn names_worth(name: &str) -> bool {
    has_any_word(name, "worth ltv clv") && !has_word(name, "net")
        || is_among(&key(name), "lifetimevalue customervalue customerlifetimevalue")
}

pub(super) fn names_activity(name: &str) -> bool {
    is_among(&key(name), "active isactive alreadyactive activated onboard alreadyonboard")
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

/// True of "node", "User ID", "Person 1", "name_a" and the like.
pub(super) fn names_a_node(name: &str) -> bool {
    let key = key(name);
    NODE_WORDS.split(' ').filter_map(|word| key.strip_prefix(word)).any(|rest| {
        let rest = without_fillers(rest);
        rest.is_empty() || is_among(&rest, "s 0 1 2 a b i j u v x y")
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

/// Where the people of a column stand in the flow of word of mouth.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flow {
    Upstream,
    Downstream,
}

impl Flow {
    pub fn of(name: &str) -> Option<Self> {
        const ACTS: &str = "referred invited recruited introduced recommended influenced told";
        let key = key(name);
        let is_done_to_the_row = |act: &str| {
            key.split_once(act)
                .is_some_and(|(_, rest)| rest.starts_with("by") || rest.starts_with("you"))
        };
        if key.contains("followedby") || key.contains("followsyou") {
            Some(Self::Downstream)
        } else if ACTS.split(' ').any(is_done_to_the_row)
            || key.contains("heardfrom")
            || has_any_word(
                name,
                "followee followed following follow leader influencer referrer referer inviter recruiter recommender retweeted",
            )
        {
            Some(Self::Upstream)
        } else {
            let list = "follower fan subscriber referred referee invitee invited recruit influenced retweeter";
            has_any_word(name, list).then_some(Self::Downstream)
        }
    }
}
