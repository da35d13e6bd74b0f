//! Refuses to store more samples than the machine has room for.

use crate::model::error::{Error, Result};
use std::path::Path;

const MEGABYTE: u64 = 1_000_000;
/// Asking the system takes time, so it is asked again only after this much growth.
const BETWEEN_CHECKS: u64 = 32 * MEGABYTE;
/// Left free for the slice being drawn, and for the work that follows.
const HEADROOM: u64 = 128 * MEGABYTE;
/// Where the system does not say what is free.
const ASSUMED_ROOM: u64 = if cfg!(target_pointer_width = "64") { 7500 } else { 750 } * MEGABYTE;
/// Sets are numbered in 32 bits.
const MOST_ROOM: u64 = 20_000 * MEGABYTE;

#[derive(Debug, Default)]
pub(crate) struct MemoryGuard {
    checked: u64,
}

impl MemoryGuard {
    /// For a store of `held` bytes that is `expected` to grow to so many.
    pub fn check(&mut self, held: u64, expected: u64) -> Result<()> {
        if held < self.checked + BETWEEN_CHECKS {
            return Ok(());
        }
        self.checked = held;
        let free = free_bytes(&|path| std::fs::read_to_string(path).ok());
        let room = free.map_or(ASSUMED_ROOM, |free| (held + free).saturating_sub(HEADROOM));
        let room = room.min(MOST_ROOM);
        // The expectation rests on the first samples, so only a wide miss is refused early.
        if held <= room && expected / 2 <= room {
            return Ok(());
        }
        Err(Error::TooLarge(format!(
            "the samples would need about {} of memory, and there is room for {}: cascades here \
             reach too much of the graph. Use lower probabilities or fewer samples, or list the \
             targets yourself",
            in_words(expected),
            in_words(room)
        )))
    }
}

fn in_words(bytes: u64) -> String {
    match bytes / MEGABYTE {
        megabytes @ ..1000 => format!("{megabytes} MB"),
        megabytes => format!("{}.{} GB", megabytes / 1000, megabytes / 100 % 10),
    }
}

type Reader<'a> = &'a dyn Fn(&Path) -> Option<String>;

/// The least that the machine, the process's limits and its containers leave. Only Linux says.
fn free_bytes(read: Reader) -> Option<u64> {
    if cfg!(target_family = "wasm") {
        return None;
    }
    let number = |file: &str, name| number_in(read, file.as_ref(), name);
    let left_of = |limit, usage| {
        let used = 1024 * number("/proc/self/status", usage)?;
        Some(number("/proc/self/limits", limit)?.saturating_sub(used))
    };
    let limits = [
        number("/proc/meminfo", "MemAvailable:").map(|kilobytes| 1024 * kilobytes),
        left_of("Max address space", "VmSize:"),
        left_of("Max data size", "VmData:"),
        free_in_control_groups(read),
    ];
    limits.into_iter().flatten().min()
}

fn free_in_control_groups(read: Reader) -> Option<u64> {
    let memberships = read("/proc/self/cgroup".as_ref())?;
    let free_in = |membership: &str| {
        let (controllers, group) = membership.split_once(':')?.1.split_once(':')?;
        let (root, limit, usage) = match controllers {
            "" => ("/sys/fs/cgroup", "memory.max", "anon "),
            "memory" => ("/sys/fs/cgroup/memory", "memory.limit_in_bytes", "total_rss "),
            _ => return None,
        };
        // Cached files count against a group too, but give way.
        let free_in_folder = |folder: &Path| {
            let used = number_in(read, &folder.join("memory.stat"), usage).unwrap_or(0);
            Some(number_in(read, &folder.join(limit), "")?.saturating_sub(used))
        };
        let folder = Path::new(root).join(group.trim_start_matches('/'));
        folder.ancestors().filter_map(free_in_folder).min()
    };
    memberships.lines().filter_map(free_in).min()
}

/// The number after `name` at the start of a line. None for "unlimited" and "max".
fn number_in(read: Reader, file: &Path, name: &str) -> Option<u64> {
    let text = read(file)?;
    text.lines().find_map(|line| line.strip_prefix(name))?.split_whitespace().next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_limit_counts() {
        let mut files = Vec::new();
        let mut free_with = |more: &[(&'static str, &'static str)]| {
            files.extend_from_slice(more);
            let file = |path: &Path| files.iter().rfind(|(name, _)| path == Path::new(name));
            free_bytes(&|path| file(path).map(|(_, text)| text.to_string()))
        };
        assert_eq!(free_with(&[]), None);
        let machine = [
            ("/proc/meminfo", "MemFree: 1 kB\nMemAvailable:   9000 kB\n"),
            ("/proc/self/status", "VmSize:\t1000 kB\nVmData:\t500 kB\n"),
            ("/proc/self/limits", "Max address space  unlimited  unlimited  bytes\n"),
            ("/proc/self/cgroup", "4:memory:/docker/1\n0::/jobs/mine\n"),
            ("/sys/fs/cgroup/jobs/mine/memory.max", "max\n"),
        ];
        assert_eq!(free_with(&machine), Some(9_216_000));
        let ulimit = ("/proc/self/limits", "Max address space  8024000  unlimited  bytes\n");
        assert_eq!(free_with(&[ulimit]), Some(7_000_000));
        let parent = [
            ("/sys/fs/cgroup/jobs/memory.max", "6000000\n"),
            ("/sys/fs/cgroup/jobs/memory.stat", "anon 1000000\nfile 4000000\n"),
        ];
        assert_eq!(free_with(&parent), Some(5_000_000));
        let container = ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "3000000\n");
        assert_eq!(free_with(&[container]), Some(3_000_000));
    }
}
