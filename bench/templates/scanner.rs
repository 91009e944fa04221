//! A scanner under each consumer.

mod token;

use consumers::{Offer, scanner};

pub static OFFER: Offer = Offer::Scanner(scanner!(token::lexemes, token::spanned));
