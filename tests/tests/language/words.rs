//! How the macro reads names, variables and expressions.

use fhir_dsl::fhir_query;
use fhir_dsl::r4::AdministrativeGender;

use crate::sent;

#[test]
fn no_word_is_reserved() {
    let (count, text, total, select, and, from) = (5, "a", "b", "c", "d", 7);
    let search = fhir_query! {
        search Patient where family eq text and given text total and name eq select and address eq and count count limit from
    };
    assert_eq!(sent(search.compile()), "Patient?family=a&given:text=b&name=c&address=d&_count=5");
}

#[test]
fn rust_s_keywords_and_the_language_s_can_be_parameters() {
    let search =
        fhir_query!(search StructureDefinition where abstract eq true and type eq "Patient" sort type, -abstract);
    assert_eq!(sent(search.compile()), "StructureDefinition?abstract=true&type=Patient&_sort=type,-abstract");
    let search =
        fhir_query!(search Observation where has-member missing true and identifier missing false with has-member);
    assert_eq!(
        sent(search.compile()),
        "Observation?has-member:missing=true&identifier:missing=false&_include=Observation:has-member"
    );
}

#[test]
fn a_name_may_have_underscores_or_quotes() {
    let search = fhir_query! {
        search Patient where general_practitioner eq "1" and "address-city" eq "Oslo" and identifier of_type "s|c|v"
        include "general-practitioner" sort -death_date
    };
    assert_eq!(
        sent(search.compile()),
        "Patient?general-practitioner=1&address-city=Oslo&identifier:of-type=s|c|v\
         &_include=Patient:general-practitioner&_sort=-death-date"
    );
}

#[test]
#[rustfmt::skip]
fn a_minus_after_sort_or_an_operator_is_a_sign() {
    let search = fhir_query!(search Observation where value-quantity gt -5 and value-quantity lt-1 and value-quantity ne-2.5 sort-date);
    assert_eq!(sent(search.compile()), "Observation?value-quantity=gt-5&value-quantity=lt-1&value-quantity=ne-2.5&_sort=-date");
}

#[test]
fn values_are_only_borrowed() {
    struct Request {
        name: String,
        range: (String, Option<String>),
    }
    impl Request {
        fn search(&self) -> fhir_dsl::Search<fhir_dsl::r4::Patient> {
            fhir_query! {
                search Patient
                where family eq self.name and given eq { self.name } and name eq { self.name.to_uppercase() }
                    and birthdate ge self.range.0 and birthdate lt? self.range.1 and gender eq AdministrativeGender::Male
                    and address eq { let town = " Oslo"; town.trim() }
            }
        }
    }
    let search = Request { name: "Bo".into(), range: ("1990".into(), None) }.search();
    assert_eq!(sent(search.compile()), "Patient?family=Bo&given=Bo&name=BO&birthdate=ge1990&gender=male&address=Oslo");
}

#[test]
fn a_user_s_macro_can_pass_in_names_and_values() {
    macro_rules! by {
        ($resource:ty, $param:ident, $value:expr, $number:literal) => {
            fhir_query!(search $resource where $param eq $value and value-quantity gt $number)
        };
    }
    assert_eq!(sent(by!(Observation, code, "s|", 1.50).compile()), "Observation?code=s|&value-quantity=gt1.50");
    assert_eq!(
        sent(by!(Observation, code, ["a", "b"].concat(), -1.50).compile()),
        "Observation?code=ab&value-quantity=gt-1.50"
    );
}

#[test]
fn a_trailing_comma_is_allowed_at_the_end() {
    let search = fhir_query!(search Patient where given eq ["a", "b",] sort family,);
    assert_eq!(sent(search.compile()), "Patient?given=a,b&_sort=family");
}
