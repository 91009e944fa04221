//! Spec files and generated code as users have stored them. **Nothing in a version's folder is
//! ever changed or regenerated**: if a test here fails, the runtime or the generator is wrong.
#![deny(unused_qualifications, unused_results)]

mod holds_v1;
mod holds_v2;
mod holds_v2_groups;
mod holds_v3;
mod holds_v3_compound;
mod holds_v3_list;
mod holds_v3_wide;
mod holds_v4;
