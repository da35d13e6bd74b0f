//! From the bytes of one file or sheet to its graph: decode, recognise, read, settle.

use super::draft::Draft;
use super::finish::finish;
use super::options::{ColumnChoice, Options, sheet_named, within};
use super::packed::Part;
use super::reading::{Certainty, FileKind, Format, PREVIEW_ROWS, Reading, Understanding};
use super::table::sheet_text::SHEET_SEPARATOR;
use super::table::{graph::read_graph, mapping::Known};
use super::wording::shortened;
use super::{decode, formats, offers, review};
use crate::files::store::open_scenario;
use crate::model::error::{Error, Result, require};
use crate::model::network::{EdgeValues, Network, NetworkBuilder};
use crate::model::scenario::Scenario;

/// A graph, with the rest of its file if that is a scenario.
pub type Opened = (Reading, Option<Scenario>);

/// A larger text is freed before its network is built.
const MOST_BYTES_KEPT: usize = 4_000_000;

/// If it `offers`, a refusal leaves in `understood` the options under which the part can be read.
pub(super) fn open_part(
    part: Part,
    options: &Options,
    understood: &mut Understanding,
    offers: bool,
) -> Result<Opened> {
    let mut notices = Vec::new();
    (understood.gzip, understood.reversed) = (part.was_gzip, options.reverse);
    let chosen = options.encoding.as_deref().filter(|_| !part.is_sheet);
    let (text, encoding) = decode::decode(part.bytes, chosen, &mut notices)?;
    if !part.is_sheet {
        understood.encoding = encoding.name().into();
        if formats::is_campaign(&text) {
            understood.kind = FileKind::Campaign;
            return Err(Error::Invalid("this is a campaign file: open it as a campaign".into()));
        }
        understood.format = formats::recognise(&text)?;
    }
    if let Some(name) = options.sheet.as_ref().filter(|_| understood.format != Format::Json) {
        sheet_named(name, &understood.sheets)?;
    }
    if understood.format != Format::EdgeList {
        (understood.certainty, understood.targets) = (Certainty::Stated, vec![1]);
    }
    if understood.format == Format::Scenario {
        let (scenario, network) = open_scenario(&text)?;
        let network = scenario_network(network, options, understood, &mut notices)?;
        let (people, doubts) = Default::default();
        let reading = Reading { network, people, notices, doubts, understood: understood.clone() };
        return Ok((reading, Some(scenario)));
    }
    let (before, is_sheet) = (understood.clone(), part.is_sheet);
    let fill = |text: &str, draft: &mut Draft| {
        draft.hints.captions.push(part.title.clone());
        let sheet = Known { separator: Some(SHEET_SEPARATOR), ..Known::default() };
        if is_sheet { read_graph(text, sheet, draft) } else { formats::read(text, draft) }
    };
    let mut draft = Draft::new(options, understood);
    draft.notices = notices;
    let filled = fill(&text, &mut draft);
    let text = Some(text).filter(|text| filled.is_err() || text.len() <= MOST_BYTES_KEPT);
    let reading = filled.and_then(|()| finish(draft));
    let reads = |options: &Options| {
        // Once the rows have been read, only their numbers can be at fault.
        let Some(text) = &text else { return options.probability == ColumnChoice::Ignore };
        let mut understood = before.clone();
        let mut draft = Draft::new(options, &mut understood);
        fill(text, &mut draft).and_then(|()| finish(draft)).is_ok()
    };
    if offers && matches!(reading, Err(Error::Invalid(_) | Error::Line { .. })) {
        offers::find(understood, options, &reads);
    }
    Ok((reading?, None))
}

/// A scenario leaves nothing to guess, and only its direction to override.
fn scenario_network(
    network: Network,
    options: &Options,
    understood: &mut Understanding,
    notices: &mut Vec<String>,
) -> Result<Network> {
    within(network.node_count(), options.limits.nodes, "nodes")?;
    within(network.arc_count() / 2, options.limits.edges, "edges")?;
    let Options { source, target, header, separator, count_line, .. } = options;
    let names_columns = source.is_some()
        || target.is_some()
        || options.layout.is_some()
        || options.kind_column.is_some()
        || !options.kinds.is_empty()
        || [&options.probability, &options.weight]
            .iter()
            .any(|choice| matches!(choice, ColumnChoice::Column(_)));
    require(!names_columns && header.or(*count_line).is_none() && separator.is_none(), || {
        "this is a scenario file, which has no columns, header or separator to choose".into()
    })?;
    require(options.directed != Some(true) || network.is_directed(), || {
        "this scenario is undirected, and does not record which way its edges were listed".into()
    })?;
    let row = |(tail, head)| [tail, head].map(|node| shortened(network.label(node))).into();
    understood.rows = network.arcs().take(PREVIEW_ROWS).map(row).collect();
    understood.columns = vec!["source".into(), "target".into()];
    (understood.target, understood.stated_directed) = (1, Some(network.is_directed()));
    let loses_direction = options.directed == Some(false) && network.is_directed();
    if !network.is_directed() || !(loses_direction || options.reverse) {
        return Ok(network);
    }
    notices.extend(
        loses_direction.then(|| "The scenario is directed, but was read as undirected.".into()),
    );
    let mut builder = NetworkBuilder::default();
    for node in network.nodes() {
        builder.node(network.label(node));
    }
    for (tail, head) in network.arcs() {
        if options.reverse { builder.edge(head, tail) } else { builder.edge(tail, head) }
    }
    let probabilities = network.stated_probabilities().map(Vec::from);
    let values = EdgeValues { probabilities, weights: network.weights().map(Vec::from) };
    let (changed, cleanup) = builder.build_weighted(!loses_direction, values)?;
    notices.extend(review::of_cleanup(cleanup, network.stated_probabilities().is_some()));
    Ok(changed)
}
