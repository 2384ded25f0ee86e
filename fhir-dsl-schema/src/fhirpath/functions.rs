//! The table of functions: what each takes and gives.

use std::ops::BitOr;

use super::System::{self, Boolean, Date, DateTime, Decimal, Integer, Long, Quantity, String, Time};

/// A set of FHIRPath's types, with one more member for all the objects that are none of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Kinds(u16);

impl Kinds {
    pub const NONE: Self = Self(0);
    pub const OBJECT: Self = Self(1 << 15);

    pub const fn of(systems: &[System]) -> Self {
        match systems {
            [] => Self::NONE,
            [first, rest @ ..] => Self(1 << *first as u16 | Self::of(rest).0),
        }
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub fn systems(self) -> impl Iterator<Item = System> {
        System::ALL.into_iter().map(|known| known.0).filter(move |system| self.meets(Self::of(&[*system])))
    }
}

impl BitOr for Kinds {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

pub(super) const ANY: Kinds = Kinds(u16::MAX);
pub(super) const BOOLEAN: Kinds = Kinds::of(&[Boolean]);
pub(super) const TEXT: Kinds = Kinds::of(&[String]);
pub(super) const INTEGER: Kinds = Kinds::of(&[Integer]);
pub(super) const NUMBER: Kinds = Kinds::of(&[Integer, Long, Decimal]);
pub(super) const AMOUNT: Kinds = Kinds::of(&[Integer, Long, Decimal, Quantity]);
pub(super) const DATED: Kinds = Kinds::of(&[Date, DateTime]);
pub(super) const ORDERED: Kinds = Kinds::of(&[String, Integer, Long, Decimal, Quantity, Date, DateTime, Time]);
const TEMPORAL: Kinds = Kinds::of(&[Date, DateTime, Time]);
const MEASURED: Kinds = Kinds::of(&[Integer, Long, Decimal, Quantity, Date, DateTime, Time]);

/// How an argument is evaluated.
#[derive(Clone, Copy)]
pub(super) enum Parameter {
    /// Once, from the enclosing `$this`.
    Value(Kinds),
    /// For each value of the input, which is `$this`.
    Each,
    /// Once, with the whole input as `$this`.
    Whole,
    /// Never: it names a type.
    TypeName,
}

/// What a function gives.
#[derive(Clone, Copy)]
pub(super) enum Gives {
    /// Always one value.
    One(System),
    /// One value or none.
    Maybe(System),
    /// Any number of values.
    Many(System),
    /// Some of its input.
    Subset,
    /// At most one value of its input.
    Item,
    /// The checker has a rule for it.
    Special,
}

pub(super) struct Signature {
    pub input: Kinds,
    pub parameters: &'static [Parameter],
    /// How many of the parameters must be given.
    pub required: usize,
    pub gives: Gives,
}

macro_rules! functions {
    ($($variant:ident $name:literal $input:ident($($required:expr),* $(; $($optional:expr),*)?) -> $gives:expr,)*) => {
        /// A function of FHIRPath, or one that FHIR adds.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Function {
            $(#[doc = concat!("`", $name, "()`")] $variant,)*
        }

        impl Function {
            /// Every function.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// How it is written.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            pub(super) fn signature(self) -> Signature {
                use Gives::*;
                use Parameter::*;
                match self {
                    $(Self::$variant => Signature {
                        input: $input,
                        parameters: &[$($required,)* $($($optional,)*)?],
                        required: <[Parameter]>::len(&[$($required),*]),
                        gives: $gives,
                    },)*
                }
            }
        }
    };
}

functions! {
    Empty "empty" ANY() -> One(Boolean),
    Exists "exists" ANY(; Each) -> One(Boolean),
    All "all" ANY(Each) -> One(Boolean),
    AllTrue "allTrue" BOOLEAN() -> One(Boolean),
    AnyTrue "anyTrue" BOOLEAN() -> One(Boolean),
    AllFalse "allFalse" BOOLEAN() -> One(Boolean),
    AnyFalse "anyFalse" BOOLEAN() -> One(Boolean),
    SubsetOf "subsetOf" ANY(Value(ANY)) -> One(Boolean),
    SupersetOf "supersetOf" ANY(Value(ANY)) -> One(Boolean),
    Count "count" ANY() -> One(Integer),
    Distinct "distinct" ANY() -> Subset,
    IsDistinct "isDistinct" ANY() -> One(Boolean),
    Not "not" ANY() -> Special,

    Where "where" ANY(Each) -> Subset,
    Select "select" ANY(Each) -> Special,
    Repeat "repeat" ANY(Each) -> Special,
    RepeatAll "repeatAll" ANY(Each) -> Special,
    Sort "sort" ANY(; Each) -> Subset,
    Coalesce "coalesce" ANY(Whole) -> Special,
    Iif "iif" ANY(Whole, Whole; Whole) -> Special,
    OfType "ofType" ANY(TypeName) -> Special,
    As "as" ANY(TypeName) -> Special,
    Is "is" ANY(TypeName) -> Special,
    Type "type" ANY() -> Special,
    Children "children" ANY() -> Special,
    Descendants "descendants" ANY() -> Special,
    Trace "trace" ANY(Value(TEXT); Each) -> Special,
    DefineVariable "defineVariable" ANY(Value(TEXT); Whole) -> Special,

    Single "single" ANY() -> Item,
    First "first" ANY() -> Item,
    Last "last" ANY() -> Item,
    Tail "tail" ANY() -> Subset,
    Skip "skip" ANY(Value(INTEGER)) -> Subset,
    Take "take" ANY(Value(INTEGER)) -> Subset,
    Intersect "intersect" ANY(Value(ANY)) -> Subset,
    Exclude "exclude" ANY(Value(ANY)) -> Subset,
    Union "union" ANY(Value(ANY)) -> Special,
    Combine "combine" ANY(Value(ANY); Value(BOOLEAN)) -> Special,

    Aggregate "aggregate" ANY(Each; Value(ANY)) -> Special,
    Sum "sum" AMOUNT() -> Special,
    Min "min" ORDERED() -> Item,
    Max "max" ORDERED() -> Item,
    Avg "avg" AMOUNT() -> Special,

    ToBoolean "toBoolean" ANY() -> Maybe(Boolean),
    ToInteger "toInteger" ANY() -> Maybe(Integer),
    ToLong "toLong" ANY() -> Maybe(Long),
    ToDecimal "toDecimal" ANY() -> Maybe(Decimal),
    ToDate "toDate" ANY() -> Maybe(Date),
    ToDateTime "toDateTime" ANY() -> Maybe(DateTime),
    ToTime "toTime" ANY() -> Maybe(Time),
    ToQuantity "toQuantity" ANY(; Value(TEXT)) -> Maybe(Quantity),
    ToString "toString" ANY() -> Maybe(String),
    ConvertsToBoolean "convertsToBoolean" ANY() -> Maybe(Boolean),
    ConvertsToInteger "convertsToInteger" ANY() -> Maybe(Boolean),
    ConvertsToLong "convertsToLong" ANY() -> Maybe(Boolean),
    ConvertsToDecimal "convertsToDecimal" ANY() -> Maybe(Boolean),
    ConvertsToDate "convertsToDate" ANY() -> Maybe(Boolean),
    ConvertsToDateTime "convertsToDateTime" ANY() -> Maybe(Boolean),
    ConvertsToTime "convertsToTime" ANY() -> Maybe(Boolean),
    ConvertsToQuantity "convertsToQuantity" ANY(; Value(TEXT)) -> Maybe(Boolean),
    ConvertsToString "convertsToString" ANY() -> Maybe(Boolean),

    IndexOf "indexOf" TEXT(Value(TEXT)) -> Maybe(Integer),
    LastIndexOf "lastIndexOf" TEXT(Value(TEXT)) -> Maybe(Integer),
    Substring "substring" TEXT(Value(INTEGER); Value(INTEGER)) -> Maybe(String),
    StartsWith "startsWith" TEXT(Value(TEXT)) -> Maybe(Boolean),
    EndsWith "endsWith" TEXT(Value(TEXT)) -> Maybe(Boolean),
    Contains "contains" TEXT(Value(TEXT)) -> Maybe(Boolean),
    Upper "upper" TEXT() -> Maybe(String),
    Lower "lower" TEXT() -> Maybe(String),
    Trim "trim" TEXT() -> Maybe(String),
    Replace "replace" TEXT(Value(TEXT), Value(TEXT)) -> Maybe(String),
    Matches "matches" TEXT(Value(TEXT); Value(TEXT)) -> Maybe(Boolean),
    MatchesFull "matchesFull" TEXT(Value(TEXT); Value(TEXT)) -> Maybe(Boolean),
    ReplaceMatches "replaceMatches" TEXT(Value(TEXT), Value(TEXT); Value(TEXT)) -> Maybe(String),
    Length "length" TEXT() -> Maybe(Integer),
    ToChars "toChars" TEXT() -> Many(String),
    Split "split" TEXT(Value(TEXT)) -> Many(String),
    Join "join" TEXT(; Value(TEXT)) -> Maybe(String),
    Encode "encode" TEXT(Value(TEXT)) -> Maybe(String),
    Decode "decode" TEXT(Value(TEXT)) -> Maybe(String),
    Escape "escape" TEXT(Value(TEXT)) -> Maybe(String),
    Unescape "unescape" TEXT(Value(TEXT)) -> Maybe(String),

    Abs "abs" AMOUNT() -> Special,
    Ceiling "ceiling" AMOUNT() -> Special,
    Floor "floor" AMOUNT() -> Special,
    Truncate "truncate" AMOUNT() -> Special,
    Round "round" AMOUNT(; Value(INTEGER)) -> Special,
    Exp "exp" NUMBER() -> Maybe(Decimal),
    Ln "ln" NUMBER() -> Maybe(Decimal),
    Log "log" NUMBER(Value(NUMBER)) -> Maybe(Decimal),
    Power "power" NUMBER(Value(NUMBER)) -> Maybe(Decimal),
    Sqrt "sqrt" NUMBER() -> Maybe(Decimal),
    LowBoundary "lowBoundary" MEASURED(; Value(INTEGER)) -> Special,
    HighBoundary "highBoundary" MEASURED(; Value(INTEGER)) -> Special,
    Precision "precision" MEASURED() -> Maybe(Integer),
    Comparable "comparable" AMOUNT(Value(AMOUNT)) -> Maybe(Boolean),

    Now "now" ANY() -> One(DateTime),
    Today "today" ANY() -> One(Date),
    TimeOfDay "timeOfDay" ANY() -> One(Time),
    YearOf "yearOf" DATED() -> Maybe(Integer),
    MonthOf "monthOf" DATED() -> Maybe(Integer),
    DayOf "dayOf" DATED() -> Maybe(Integer),
    HourOf "hourOf" TEMPORAL() -> Maybe(Integer),
    MinuteOf "minuteOf" TEMPORAL() -> Maybe(Integer),
    SecondOf "secondOf" TEMPORAL() -> Maybe(Integer),
    MillisecondOf "millisecondOf" TEMPORAL() -> Maybe(Integer),
    TimezoneOffsetOf "timezoneOffsetOf" DATED() -> Maybe(Decimal),
    DateOf "dateOf" DATED() -> Maybe(Date),
    TimeOf "timeOf" DATED() -> Maybe(Time),

    Extension "extension" ANY(Value(TEXT)) -> Special,
    HasValue "hasValue" ANY() -> One(Boolean),
    GetValue "getValue" ANY() -> Special,
    Resolve "resolve" ANY() -> Special,
    MemberOf "memberOf" ANY(Value(TEXT)) -> Maybe(Boolean),
    ConformsTo "conformsTo" ANY(Value(TEXT)) -> Maybe(Boolean),
    HtmlChecks "htmlChecks" ANY() -> Maybe(Boolean),
    GetResourceKey "getResourceKey" ANY() -> Special,
    GetReferenceKey "getReferenceKey" ANY(; TypeName) -> Special,
}

impl Function {
    /// The function that is written `name`.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|function| function.name() == name)
    }

    /// Whether its last parameter may be given any number of times.
    pub(super) fn is_variadic(self) -> bool {
        matches!(self, Self::Sort | Self::Coalesce)
    }

    /// Whether its result depends on the order of its input.
    pub(super) fn needs_order(self) -> bool {
        matches!(self, Self::First | Self::Last | Self::Tail | Self::Skip | Self::Take)
    }
}
