pub(crate) static TABLES: crate::Tables = crate::Tables { types: &[], resources: &[], common_params: "", value_sets: &[] };
