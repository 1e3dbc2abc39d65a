//! Printing, parsing and serde, none of which shows the wrapper.

use core::fmt;
use core::str::FromStr;

use crate::Fast;

macro_rules! formats {
    ($($Format:ident),*) => {$(
        impl<T: fmt::$Format> fmt::$Format for Fast<T> {
            fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                self.0.fmt(formatter)
            }
        }
    )*};
}

formats!(Debug, Display, Binary, Octal, LowerHex, UpperHex, LowerExp, UpperExp);

impl<T: FromStr> FromStr for Fast<T> {
    type Err = T::Err;

    fn from_str(text: &str) -> Result<Self, T::Err> {
        text.parse().map(Self)
    }
}

#[cfg(feature = "serde")]
impl<T: serde::Serialize> serde::Serialize for Fast<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de, T: serde::Deserialize<'de>> serde::Deserialize<'de> for Fast<T> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self)
    }
}
