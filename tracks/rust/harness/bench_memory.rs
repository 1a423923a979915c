//! The benchmark's allocator. While code is timed, it adds one comparison to the system's.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use crate::profile;

static IS_WATCHED: AtomicBool = AtomicBool::new(false);
static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);
static BYTES: AtomicUsize = AtomicUsize::new(0);

pub struct Allocator;

/// Whether the program uses `Allocator`. A solution may have one of its own.
pub fn watch() -> bool {
    IS_WATCHED.store(true, Relaxed);
    count(|| drop(std::hint::black_box(Box::new(0u8)))).0 > 0
}

/// The bytes and the allocations of a call. Growing a block counts as allocating its new size, as it does in Go.
pub fn count(call: impl FnOnce()) -> (usize, usize) {
    let before = (BYTES.load(Relaxed), ALLOCATIONS.load(Relaxed));
    call();
    (BYTES.load(Relaxed) - before.0, ALLOCATIONS.load(Relaxed) - before.1)
}

/// Counts an allocation, and makes it if it is the profiler's.
#[cold]
fn note(size: usize, align: usize) -> Option<*mut u8> {
    ALLOCATIONS.fetch_add(1, Relaxed);
    BYTES.fetch_add(size, Relaxed);
    profile::allocate(size, align)
}

#[inline]
fn watched(size: usize, align: usize) -> Option<*mut u8> {
    if IS_WATCHED.load(Relaxed) { note(size, align) } else { None }
}

unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        watched(layout.size(), layout.align()).unwrap_or_else(|| System.alloc(layout))
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        watched(layout.size(), layout.align()).unwrap_or_else(|| System.alloc_zeroed(layout))
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let Some(moved) = watched(size, layout.align()) else {
            return System.realloc(block, layout, size);
        };
        moved.copy_from_nonoverlapping(block, layout.size().min(size));
        moved
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if !(IS_WATCHED.load(Relaxed) && profile::owns(block)) {
            System.dealloc(block, layout)
        }
    }
}
