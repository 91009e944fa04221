//! Look-up in a sorted list.

/// Those of `items`, which are in the order of their keys, whose key is `wanted`.
pub(super) fn with_key<T, K: Ord>(items: &[T], wanted: K, key: impl Fn(&T) -> K) -> &[T] {
    let from_first = &items[items.partition_point(|item| key(item) < wanted)..];
    &from_first[..from_first.partition_point(|item| key(item) == wanted)]
}
