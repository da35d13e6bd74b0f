//! Ends with advice, in place of an abort, wherever the system refuses memory.

use signal_hook::low_level::exit;
use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Write};
use std::sync::Once;

const MESSAGE: &str = "error: this needs more memory than there is room for. Use a smaller graph, \
    lower probabilities, fewer targets or fewer --threads\n";

struct Advising;

#[global_allocator]
static ALLOCATOR: Advising = Advising;

/// Nothing here may allocate.
fn granted(memory: *mut u8) -> *mut u8 {
    static FIRST_THREAD: Once = Once::new();
    if memory.is_null() {
        FIRST_THREAD.call_once(|| drop(io::stderr().write_all(MESSAGE.as_bytes())));
        exit(crate::BAD_INPUT.into());
    }
    memory
}

// SAFETY: each call goes to the system's allocator unchanged, and `granted` never unwinds.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Advising {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        granted(unsafe { System.realloc(memory, layout, size) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        unsafe { System.dealloc(memory, layout) }
    }
}
