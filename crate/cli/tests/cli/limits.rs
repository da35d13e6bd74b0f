//! Work that is too large or too long says so early.

use crate::support::*;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

#[test]
#[cfg(target_os = "linux")]
fn a_lack_of_memory_gives_advice_and_no_abort() {
    let folder = Folder::new();
    // Two chains, since sets that one person covers need not be stored.
    let arcs = (0..300_000).map(|node| format!("{node} {}\n", node + 2));
    folder.write("chain", &arcs.collect::<String>());
    // The samples are refused by the guard, and a single batch of them by the system.
    for (kilobytes, advice) in [(2_000_000, "the samples would need"), (200_000, "smaller graph")] {
        let output = folder.limited(&format!("-v {kilobytes}"), "run chain --top 5 --threads 1");
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{message}");
        assert!(message.contains(advice), "{message}");
    }
}

#[test]
fn an_endless_estimate_says_how_long_it_will_take() {
    let folder = Folder::new();
    let mut command = folder.command("spread random.txt --seeds p1 --samples 1000000000000");
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let (sender, notices) = std::sync::mpsc::channel();
    let lines = BufReader::new(child.stderr.take().unwrap()).lines().map_while(Result::ok);
    std::thread::spawn(move || {
        lines.filter(|line| line.contains("may take")).try_for_each(|line| sender.send(line))
    });
    let notice = notices.recv_timeout(std::time::Duration::from_secs(120));
    child.kill().and(child.wait()).unwrap();
    assert!(notice.unwrap().contains("roughly"));
}
