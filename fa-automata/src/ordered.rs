//! Sorting, and maps and sets kept in order, that compile to little code.
//!
//! Every user of the derive compiles the generator. The standard sorts and B-trees are instantiated
//! whole for each element type, which would add a tenth to a clean build. Here one sort and one search serve all
//! types. Inserting moves the entries after it, which is quick enough at a generator's sizes.

use std::cmp::Ordering;

/// The order of `0..count` by `compare`, equal ones staying as they were.
fn permutation(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&left, &right| compare(left, right));
    order
}

/// Stable sorts.
pub trait Order<T> {
    fn order_by(&mut self, compare: &mut dyn FnMut(&T, &T) -> Ordering);

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(&mut T::cmp);
    }

    fn order_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.order_by(&mut |left, right| key(left).cmp(&key(right)));
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: &mut dyn FnMut(&T, &T) -> Ordering) {
        if self.len() < 2 {
            return;
        }
        let mut sources =
            permutation(self.len(), &mut |left, right| compare(&self[left], &self[right]));
        for first in 0..self.len() {
            // Each cycle of the permutation is followed once, and marked as done on the way.
            let mut place = first;
            while sources[place] != first {
                let source = std::mem::replace(&mut sources[place], place);
                if source == place {
                    break;
                }
                self.swap(place, source);
                place = source;
            }
            sources[place] = place;
        }
    }
}

/// The place among `0..count` where `compare` gives `Equal`, or else where that would go.
fn search(count: usize, compare: &dyn Fn(usize) -> Ordering) -> Result<usize, usize> {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        match compare(middle) {
            Ordering::Less => low = middle + 1,
            Ordering::Greater => high = middle,
            Ordering::Equal => return Ok(middle),
        }
    }
    Err(low)
}

/// Entries in the order of their keys.
pub struct Map<K, V> {
    pub entries: Vec<(K, V)>,
}

impl<K: Ord, V> Map<K, V> {
    pub fn new() -> Self {
        Self { entries: Vec::new() }
    }

    fn place(&self, key: &K) -> Result<usize, usize> {
        search(self.entries.len(), &|place| self.entries[place].0.cmp(key))
    }

    pub fn get(&self, key: &K) -> Option<&V> {
        Some(&self.entries[self.place(key).ok()?].1)
    }

    /// The value of `key`, which `make` gives if there is none yet.
    pub fn or_insert_with(&mut self, key: K, make: impl FnOnce() -> V) -> &mut V {
        let place = match self.place(&key) {
            Ok(place) => place,
            Err(place) => {
                self.entries.insert(place, (key, make()));
                place
            }
        };
        &mut self.entries[place].1
    }

    pub fn or_default(&mut self, key: K) -> &mut V
    where
        V: Default,
    {
        self.or_insert_with(key, V::default)
    }

    pub fn remove(&mut self, key: &K) -> Option<V> {
        let place = self.place(key).ok()?;
        Some(self.entries.remove(place).1)
    }
}

/// Different items, in order. It dereferences to a slice of them.
#[derive(Clone)]
pub struct Set<T>(Vec<T>);

impl<T: Ord> Set<T> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    fn place(&self, item: &T) -> Result<usize, usize> {
        search(self.0.len(), &|place| self.0[place].cmp(item))
    }

    pub fn contains(&self, item: &T) -> bool {
        self.place(item).is_ok()
    }

    /// Returns whether `item` is new.
    pub fn insert(&mut self, item: T) -> bool {
        let Err(place) = self.place(&item) else { return false };
        self.0.insert(place, item);
        true
    }

    pub fn extend(&mut self, items: impl IntoIterator<Item = T>) {
        for item in items {
            self.insert(item);
        }
    }
}

impl<T: Ord> From<Vec<T>> for Set<T> {
    fn from(mut items: Vec<T>) -> Self {
        items.order();
        items.dedup();
        Self(items)
    }
}

impl<T> Default for Set<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> std::ops::Deref for Set<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::{Map, Order, Set};
    use std::collections::{BTreeMap, BTreeSet};

    #[test]
    fn they_agree_with_the_standard_library() {
        for count in 0..200 {
            let items: Vec<(usize, usize)> =
                (0..count).map(|at| ((at * at * 31 + count) % 23, at)).collect();
            let (mut ours, mut standard) = (items.clone(), items.clone());
            ours.order_by_key(|item| item.0);
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);

            let (mut map, mut tree, mut set) = (Map::new(), BTreeMap::new(), Set::new());
            for &(key, value) in &items {
                assert_eq!(map.or_insert_with(key, || value), tree.entry(key).or_insert(value));
                assert_eq!(map.remove(&(value % 40)), tree.remove(&(value % 40)));
                set.insert(key);
            }
            assert_eq!(map.entries, Vec::from_iter(tree));
            assert_eq!(*set, Vec::from_iter(BTreeSet::from_iter(items.iter().map(|item| item.0))));
        }
    }
}
