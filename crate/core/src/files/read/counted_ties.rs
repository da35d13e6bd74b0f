//! Which kinds of tie count, where words, signs or Pajek's relations part them into a few.

use super::doubt::Topic;
use super::draft::Draft;
use super::edge_column::EdgeColumn;
use super::headings::{names_a_kind, names_a_tie, names_an_attribute};
use super::name::{has_any_word, is_among, words};
use super::number::is_number;
use super::options::column_named;
use super::reading::TieKind;
use super::tie_kinds::KindColumn;
use super::value_kind::ValueKind;
use super::wording::{column_title, counted, grouped, listed, quoted};
use crate::model::error::{Error, Result, require};

const HOSTILE_STEMS: &str = "dislik negativ enem hostil distrust mistrust disesteem antagon oppos \
    rival conflict avoid blam bull hinder feind ennemi";
const HOSTILE_WORDS: &str = "neg foe foes hate hates block blocks blocked against fight fights";
const RATINGS: &str = "sign rating score sentiment trust valence polarity vote";
const SIGNS: [&str; 3] = ["positive", "zero", "negative"];

fn is_hostile(kind: &str) -> bool {
    let is_so = |word: &String| {
        is_among(word, HOSTILE_WORDS) || HOSTILE_STEMS.split(' ').any(|stem| word.starts_with(stem))
    };
    kind == "-" || kind == "-1" || words(kind).iter().any(is_so)
}

/// By its heading, or as a scale that runs as far below zero as above, or no further than 1.
fn rates_ties(values: &EdgeColumn) -> bool {
    let name = &values.name;
    let (low, high) =
        values.numbers.iter().fold((0.0, 0.0), |(low, high), &n| (n.min(low), n.max(high)));
    let is_scale = (low == -high || low >= -1.0 && high <= 1.0) && !names_an_attribute(name);
    let is_of_ties = values.kind == ValueKind::Weight || names_a_tie(name) || names_a_kind(name);
    is_scale || name.is_empty() || is_of_ties || has_any_word(name, RATINGS)
}

fn by_sign(values: &EdgeColumn) -> KindColumn {
    let mut kinds = KindColumn::new(values.column, &values.name);
    kinds.names = SIGNS.map(String::from).into();
    // A blank weighs 1.
    kinds.of_edges =
        values.numbers.iter().map(|&n| u8::from(n <= 0.0) + u8::from(n < 0.0)).collect();
    kinds
}

/// Tells of the kinds, keeps the ties of those that the user chose, and doubts hostile ones.
pub(super) fn settle(draft: &mut Draft) -> Result<()> {
    let options = draft.options;
    let is_same = |wanted: &str, kind: &str| wanted.trim().to_lowercase() == kind.to_lowercase();
    let is_wanted = |kind: &str| options.kinds.iter().any(|wanted| is_same(wanted, kind));
    let place = |name| column_named(name, &draft.understood.columns);
    let chosen = options.kind_column.as_deref().map(place).transpose()?;
    let is_asked = chosen.is_some() || !options.kinds.is_empty();
    let is_signed =
        |values: &&EdgeColumn| values.has_negatives() && (is_asked || rates_ties(values));
    let signs: Vec<_> = draft.values.iter().filter(is_signed).map(by_sign).collect();
    let may_be = |kinds: &&KindColumn| match chosen {
        Some(column) => kinds.column == column && !kinds.names.is_empty(),
        None if kinds.names.iter().any(|name| is_wanted(name)) => true,
        None if kinds.names == SIGNS => true,
        None => {
            let names = kinds.few_names();
            let recur =
                names.len() < draft.edge_count() || names.iter().any(|name| is_hostile(name));
            let are_words = !names.iter().any(|name| is_number(name));
            names.len() > 1 && (names_a_kind(&kinds.name) || recur && are_words)
        }
    };
    let likeliest = signs.iter().chain(&draft.kinds).filter(may_be).rev().max_by_key(|kinds| {
        let has = |test: &dyn Fn(&str) -> bool| kinds.names.iter().any(|name| test(name));
        (has(&is_wanted), has(&is_hostile), kinds.names == SIGNS, names_a_kind(&kinds.name))
    });
    let Some(kinds) = likeliest else {
        return require(options.kinds.is_empty() && chosen.is_none(), || {
            "no column parts the ties into a few kinds, or has the kind that was chosen".into()
        });
    };
    let mut counts = vec![0; kinds.names.len()];
    kinds.of_edges.iter().for_each(|&kind| counts[usize::from(kind)] += 1);
    let is_counted: Vec<_> =
        kinds.names.iter().map(|name| options.kinds.is_empty() || is_wanted(name)).collect();
    let found = (kinds.names.iter().zip(counts).zip(&is_counted))
        .map(|((name, count), &is_counted)| TieKind { name: name.clone(), count, is_counted });
    let found: Vec<_> = found.filter(|kind| kind.count > 0).collect();
    let (column, title) = (kinds.column, column_title(&kinds.name, kinds.column));
    (draft.understood.kind_column, draft.understood.kinds) = (Some(column), found.clone());
    let is_known = |wanted: &&String| kinds.names.iter().any(|name| is_same(wanted, name));
    if let Some(unknown) = options.kinds.iter().find(|wanted| !is_known(wanted)) {
        let (unknown, known) = (quoted(unknown), told(&found, |_| true));
        return Err(Error::Invalid(format!(
            "no tie is of the kind {unknown}: {title} has {known}"
        )));
    }
    if found.iter().any(|kind| !kind.is_counted) {
        let is_kept: Vec<_> =
            kinds.of_edges.iter().map(|&kind| is_counted[usize::from(kind)]).collect();
        draft.retain_edges(&is_kept);
        require(draft.edge_count() > 0, || "no tie is of the kinds that were chosen".into())?;
        let left_out = told(&found, |kind| !kind.is_counted);
        draft.tell(format!("Left out the ties that {title} calls {left_out}."));
    } else if options.kinds.is_empty() {
        draft.tell(format!("Every kind of tie in {title} counts: {}.", told(&found, |_| true)));
        doubt_hostile_ties(&found, &title, draft);
    }
    Ok(())
}

fn told(kinds: &[TieKind], is_meant: fn(&TieKind) -> bool) -> String {
    let meant = kinds.iter().filter(|kind| is_meant(kind));
    listed(meant.map(|kind| format!("{} ({})", quoted(&kind.name), grouped(kind.count))), "and")
}

fn doubt_hostile_ties(kinds: &[TieKind], title: &str, draft: &mut Draft) {
    let (hostile, mut others): (Vec<_>, Vec<_>) =
        kinds.iter().partition(|kind| is_hostile(&kind.name));
    if hostile.is_empty() {
        return;
    }
    if others.iter().any(|kind| kind.name == SIGNS[0]) {
        others.retain(|kind| kind.name != SIGNS[1]);
    }
    let names = |kinds: &[&TieKind]| listed(kinds.iter().map(|kind| quoted(&kind.name)), "or");
    let count = counted(hostile.iter().map(|kind| kind.count).sum(), "tie");
    let message = format!(
        "In {title}, the file marks {count} as {}. As it was read, word travels along those as it does between friends.",
        names(&hostile)
    );
    let without =
        draft.other_way(&format!("with only the ties marked {}", names(&others)), |options| {
            options.kinds = others.iter().map(|kind| kind.name.clone()).collect();
        });
    let all = draft.other_way("with every kind of tie", |options| {
        options.kinds = kinds.iter().map(|kind| kind.name.clone()).collect();
    });
    let alternatives = (!others.is_empty()).then_some(without).into_iter().chain([all]).collect();
    draft.doubt(Topic::Ties, message, alternatives);
}
