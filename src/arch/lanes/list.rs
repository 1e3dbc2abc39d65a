//! A list of vectors on the stack. An array would be filled with zeros first, for every block.

use core::mem::MaybeUninit;
use core::slice;

use crate::arch::portable::bulk::Block;

/// Uninitialised memory with the size and alignment of a block of `W`.
pub(in crate::arch) type Memory<W> = MaybeUninit<Block<W>>;

pub(in crate::arch) struct List<'a, T> {
    places: &'a mut [MaybeUninit<T>],
    /// This many places have been written.
    length: usize,
}

impl<'a, T: Copy> List<'a, T> {
    #[inline(always)]
    pub(in crate::arch) fn new<W>(memory: &'a mut Memory<W>) -> Self {
        const { assert!(align_of::<T>() <= align_of::<Memory<W>>()) };
        let capacity = size_of::<Memory<W>>() / size_of::<T>();
        // SAFETY: the places are aligned, lie within the memory, and need not be initialised.
        let places = unsafe { slice::from_raw_parts_mut(memory.as_mut_ptr().cast(), capacity) };
        Self { places, length: 0 }
    }

    /// The list must not be full.
    #[inline(always)]
    pub(in crate::arch) fn push(&mut self, item: T) {
        debug_assert!(self.length < self.places.len());
        if let Some(place) = self.places.get_mut(self.length) {
            place.write(item);
            self.length += 1;
        }
    }

    #[inline(always)]
    pub(in crate::arch) fn into_slice(self) -> &'a mut [T] {
        // SAFETY: those places have been written.
        unsafe { slice::from_raw_parts_mut(self.places.as_mut_ptr().cast(), self.length) }
    }
}
