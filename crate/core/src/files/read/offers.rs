//! The ways in which a table that was refused can be read after all. Each has been tried.

use super::doubt::Alternative;
use super::options::{ColumnChoice, Layout, Options};
use super::reading::{Certainty, FileKind, Format, Understanding};
use super::wording::quoted;

const MOST_LISTS_OFFERED: usize = 3;
const PLAIN: (Option<Layout>, Option<usize>, &[usize]) = (Some(Layout::Edges), Some(0), &[1]);

type Ways = Vec<Alternative>;
/// Whether the file can be read under some options.
type Trial<'a> = &'a dyn Fn(&Options) -> bool;

/// Adds the `starts` and more to the alternatives of a refusal, and keeps those under which it `reads`.
pub fn find(understood: &mut Understanding, starts: Ways, given: &Options, reads: Trial) {
    let mut ways = std::mem::take(&mut understood.alternatives);
    let is_table = understood.format == Format::EdgeList;
    // Rivals that the guess has weighed come first.
    let place = if understood.certainty == Certainty::Doubtful { ways.len() } else { 0 };
    if is_table && ways.is_empty() && understood.kind == FileKind::Graph && !understood.header {
        let as_lists = |options: &mut Options| options.layout = Some(Layout::Lists);
        ways.push(Alternative::new("with each row as a person and a list", given, as_lists));
    }
    ways.splice(place..place, starts);
    ways.retain(|way| way.options != *given && reads(&way.options));
    let lists = understood.sheets.iter().filter(|_| !is_table && understood.sheet.is_none());
    for list in lists.take(MOST_LISTS_OFFERED).map(|name| from_sheet(name, given)) {
        ways.extend(if reads(&list.options) { Some(list) } else { plainly(&list, reads) });
    }
    let is_plain = |way: &Alternative| {
        way.options.author.is_none() && (way.layout, way.source, &*way.targets) == PLAIN
    };
    if is_table && !ways.iter().any(is_plain) {
        ways.extend(plainly(&Alternative::new("as they stand", given, |_| ()), reads));
    }
    understood.alternatives = ways;
}

pub(super) fn from_sheet(name: &str, given: &Options) -> Alternative {
    let way = Alternative::new(&format!("from {}", quoted(name)), given, |options| {
        options.sheet = Some(name.into())
    });
    Alternative { sheet: Some(name.into()), ..way }
}

/// The first two columns, with no more left out than is needed.
fn plainly(base: &Alternative, reads: Trial) -> Option<Alternative> {
    let mut way = base.clone();
    (way.layout, way.source, way.targets) = (PLAIN.0, PLAIN.1, PLAIN.2.into());
    way.description += ", from column 1 to column 2";
    let [source, target] = ["1", "2"].map(|column| Some(column.into()));
    let plain = Options { layout: PLAIN.0, source, target, more_targets: vec![], ..way.options };
    let unweighed = Options { probability: ColumnChoice::Ignore, ..plain.clone() };
    let unheaded = Options { header: Some(false), ..plain.clone() };
    way.options = [plain, unweighed, unheaded].into_iter().find(reads)?;
    Some(way)
}
