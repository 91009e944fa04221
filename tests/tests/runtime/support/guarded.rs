//! A page of memory between two that cannot be read.
#![allow(unsafe_code)]

use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_NONE, PROT_READ, PROT_WRITE, c_void};

pub struct GuardedPage {
    mapping: *mut c_void,
    size: usize,
}

impl GuardedPage {
    pub fn new() -> Self {
        // SAFETY: `sysconf` only reads a setting.
        let size = usize::try_from(unsafe { libc::sysconf(libc::_SC_PAGESIZE) }).unwrap();
        let flags = MAP_PRIVATE | MAP_ANONYMOUS;
        // SAFETY: a new anonymous mapping, at a place of the kernel's choice, overlaps nothing.
        let mapping =
            unsafe { libc::mmap(std::ptr::null_mut(), 3 * size, PROT_NONE, flags, -1, 0) };
        assert_ne!(mapping, MAP_FAILED);
        // SAFETY: this is the middle page of that mapping.
        let status = unsafe { libc::mprotect(mapping.add(size), size, PROT_READ | PROT_WRITE) };
        assert_eq!(status, 0);
        Self { mapping, size }
    }

    /// Calls `check` on copies of `input`: against the guard before, against the guard after, and
    /// in a heap block of just its size, whose edges memcheck watches.
    pub fn at_each_edge(&mut self, input: &[u8], check: impl Fn(&[u8])) {
        // SAFETY: the middle page is readable and writable, and `self` is borrowed uniquely.
        let page = unsafe {
            std::slice::from_raw_parts_mut(self.mapping.add(self.size).cast::<u8>(), self.size)
        };
        for start in [0, page.len() - input.len()] {
            let place = &mut page[start..start + input.len()];
            place.copy_from_slice(input);
            check(place);
        }
        check(&Box::<[u8]>::from(input));
    }
}

impl Drop for GuardedPage {
    fn drop(&mut self) {
        // SAFETY: the mapping is ours, and no borrow of it outlives `at_each_edge`.
        unsafe { libc::munmap(self.mapping, 3 * self.size) };
    }
}
