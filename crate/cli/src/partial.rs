//! What is left of a plan, a comparison or a sweep after Ctrl-C.

use crate::report::{Report, tell};
use anyhow::{Result, bail};
use seedwise::Error;

/// The whole result, or else the last that was heard of before an interrupt.
pub fn whole_or_last<T>(result: seedwise::Result<T>, last: Option<T>) -> Result<T> {
    match (result, last) {
        (Err(Error::Cancelled), Some(last)) => Ok(last),
        (Err(Error::Cancelled), None) => bail!("interrupted before any world was finished"),
        (result, _) => Ok(result?),
    }
}

/// Says in each form of `report` whether it holds fewer worlds than were `asked` for.
pub fn marked(mut report: Report, done: u64, asked: u64) -> Report {
    report.json["partial"] = (done < asked).into();
    if done < asked {
        let words = format!("Partial results: interrupted after {done} of {asked} worlds.");
        tell("notice", &words);
        report.text = format!("{words}\n\n{}", report.text);
    }
    report
}
