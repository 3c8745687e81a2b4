"""What a batch can lose and still pass, because no core rule needs it."""

from compliance.standards.load import load_standard

SAMPLES = ("sample", "duplicate")
QUANTIFIED = ("calibration", "ccv", *SAMPLES)


def has_rule(standard, *rules):
    own = load_standard(standard).rules
    return any(rule in own and own[rule].core for rule in rules)


def is_needless(loss, standard):
    """Whether no core rule needs what was lost. This is the whole list."""
    place = f"{loss.table}.{loss.column}"
    judged_ions = [
        case.where["mz"][0] for case in load_standard(standard).rules["tune.abundance"].cases
    ]
    reasons = {
        "only optional rules read it": loss.table == "ions"
        or place in ("runs.storage_temperature", "runs.ph", "runs.pressure_before"),
        "empty means the only one, or the standard's own": loss.table == "compounds"
        or place in ("runs.batch", "runs.instrument", "runs.volume", "runs.container"),
        "a repeat takes it from its sample": loss.type == "duplicate"
        and place in ("runs.collected_at", "runs.moisture"),
        "area and reading stand in for each other": place in ("results.area", "results.measured")
        and loss.role in ("target", "surrogate")
        and (loss.column == "measured" or loss.type != "calibration"),
        "a constant cancels out": place == "results.nominal" and "istd" in loss.role,
        "the other standards give the time": place == "results.rt" and loss.type not in SAMPLES,
        "nothing is identified by it": place == "results.rt"
        and (loss.role != "target" or not has_rule(standard, "identity.rt")),
        "it quantifies nothing": loss.role == "idle istd",
        "surrogates are judged in samples": loss.role == "surrogate" and loss.type not in SAMPLES,
        "the standard only advises on them": (
            loss.role == "surrogate"
            and not has_rule(standard, "surrogate.recovery", "surrogate.area")
        )
        or (loss.role == "istd" and not has_rule(standard, "result.value")),
        "instruments leave out an absent m/z 173": loss.role == "m/z 173",
        "the standard sets the ion no limit": loss.table == "tune"
        and loss.role[4:] not in judged_ions,
        "row order gives a QC run's place": place == "runs.analyzed_at"
        and loss.type not in SAMPLES,
        "the standard sets no holding time": loss.column in ("collected_at", "analyzed_at")
        and not has_rule(standard, "holding.time"),
        "the standard compares no pairs": place == "runs.parent"
        and not has_rule(standard, "duplicate.precision", "surrogate.precision"),
        "results are on wet weight": place == "runs.moisture"
        and load_standard(standard).settings["basis"] != "dry",
        "too few levels are only a warning": loss.type == "calibration"
        and can_do_without(loss.type, standard),
        "a batch may have fewer samples": place == "runs.run" and loss.type == "sample",
        "the batch can do without the run": loss.run is not None
        and can_do_without(loss.type, standard)
        and (place == "runs.run" or loss.type not in QUANTIFIED),
    }
    return any(reasons.values())


def can_do_without(run_type, standard):
    own = load_standard(standard).rules
    demands = {
        "calibration": "calibration.levels",
        "ccv": "ccv.frequency",
        "lab_blank": "blank.frequency",
        "field_blank": "blank.field",
        "trip_blank": "blank.trip",
        "blank_spike": "spike.frequency",
        "duplicate": "duplicate.frequency",
        "tune": "tune.abundance",
    }
    rule = own.get(demands.get(run_type, ""))
    if run_type == "ccv" and rule.cases[-1].value == "since_standard":  # The curve stands in.
        return True
    return run_type != "sample" and not (
        rule and rule.core and all(case.severity == "error" for case in rule.cases)
    )
