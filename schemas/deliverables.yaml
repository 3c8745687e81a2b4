# The column names and codes of electronic data deliverables. Letter case, spaces and _ - . # * :
# are ignored. The entry with the most names in a header applies if they are at least three, and at
# least 60 % of the header. None applies to a table on its side, or to a header that plain words
# explain: two or more of its ASCII labels must have a `_` or be unknown as plain words.
#
#   columns  Our field: their names, the preferred first. A later one that is present as well is
#            ignored, except that flag, qc_type, analyzed_at and collected_at combine them all.
#   unused   Their other columns, which no QC rule needs.
#   values   Our field: their codes and ours. `*` is any text, and null an empty cell. The codes
#            for flag hold only when the first of its names is present.
#
# A limit's own unit has no field, so the limit is taken to be in the unit of its result.

# The Water Quality Portal's download in WQX 2. R's readers write `.` for the `/`.
wqx_portal:
  columns:
    run: [ActivityIdentifier]
    type: [ActivityTypeCode]
    collected_at: [ActivityStartDate, ActivityStartTime/Time, ActivityStartTime.Time]
    analyzed_at: [AnalysisStartDate]
    extracted_at: [PreparationStartDate]
    site: [MonitoringLocationIdentifier]
    depth: [ActivityDepthHeightMeasure/MeasureValue, ActivityDepthHeightMeasure.MeasureValue]
    compound: [CharacteristicName]
    result: [ResultMeasureValue]
    result_unit: [ResultMeasure/MeasureUnitCode, ResultMeasure.MeasureUnitCode]
    flag: [ResultDetectionConditionText, MeasureQualifierCode]
    # One column holds any kind of limit, and another names the kind. It is not taken for the MDL,
    # since a reporting limit in that place would let a contaminated blank pass.
    loq:
      [DetectionQuantitationLimitMeasure/MeasureValue, DetectionQuantitationLimitMeasure.MeasureValue]
    method: [ResultAnalyticalMethod/MethodIdentifier, ResultAnalyticalMethod.MethodIdentifier]
    note: [ResultCommentText, ResultLaboratoryCommentText]
  unused:
    [OrganizationIdentifier, OrganizationFormalName, ProviderName, ProjectIdentifier, ProjectName,
     MonitoringLocationName, LastUpdated, ActivityMediaName, ActivityMediaSubdivisionName,
     ActivityConductingOrganizationText, ActivityCommentText, ActivityStartDateTime, ActivityEndDate,
     ActivityEndDateTime, ActivityRelativeDepthName, ActivityDepthAltitudeReferencePointText,
     SampleAquifer, HydrologicCondition, HydrologicEvent, SampleCollectionEquipmentName,
     ResultIdentifier, MethodSpeciationName, ResultSampleFractionText, ResultStatusIdentifier,
     StatisticalBaseCode, ResultValueTypeName, ResultWeightBasisText, ResultTimeBasisText,
     ResultTemperatureBasisText, ResultParticleSizeBasisText, PrecisionValue, USGSPCode,
     ResultDepthAltitudeReferencePointText, SubjectTaxonomicName, SampleTissueAnatomyName,
     BinaryObjectFileName, BinaryObjectFileTypeCode, ResultFileUrl, MethodDescriptionText,
     LaboratoryName, DetectionQuantitationLimitTypeName, ResultDetectionQuantitationLimitUrl,
     LabSamplePreparationUrl,
     ActivityStartTime/TimeZoneCode, ActivityStartTime.TimeZoneCode,
     ActivityEndTime/Time, ActivityEndTime.Time,
     ActivityEndTime/TimeZoneCode, ActivityEndTime.TimeZoneCode,
     ActivityDepthHeightMeasure/MeasureUnitCode, ActivityDepthHeightMeasure.MeasureUnitCode,
     ActivityTopDepthHeightMeasure/MeasureValue, ActivityTopDepthHeightMeasure.MeasureValue,
     ActivityTopDepthHeightMeasure/MeasureUnitCode, ActivityTopDepthHeightMeasure.MeasureUnitCode,
     ActivityBottomDepthHeightMeasure/MeasureValue, ActivityBottomDepthHeightMeasure.MeasureValue,
     ActivityBottomDepthHeightMeasure/MeasureUnitCode, ActivityBottomDepthHeightMeasure.MeasureUnitCode,
     ActivityLocation/LatitudeMeasure, ActivityLocation.LatitudeMeasure,
     ActivityLocation/LongitudeMeasure, ActivityLocation.LongitudeMeasure,
     SampleCollectionMethod/MethodIdentifier, SampleCollectionMethod.MethodIdentifier,
     SampleCollectionMethod/MethodIdentifierContext, SampleCollectionMethod.MethodIdentifierContext,
     SampleCollectionMethod/MethodName, SampleCollectionMethod.MethodName,
     SampleCollectionMethod/MethodDescriptionText, SampleCollectionMethod.MethodDescriptionText,
     DataQuality/PrecisionValue, DataQuality.PrecisionValue,
     DataQuality/BiasValue, DataQuality.BiasValue,
     DataQuality/ConfidenceIntervalValue, DataQuality.ConfidenceIntervalValue,
     DataQuality/UpperConfidenceLimitValue, DataQuality.UpperConfidenceLimitValue,
     DataQuality/LowerConfidenceLimitValue, DataQuality.LowerConfidenceLimitValue,
     ResultDepthHeightMeasure/MeasureValue, ResultDepthHeightMeasure.MeasureValue,
     ResultDepthHeightMeasure/MeasureUnitCode, ResultDepthHeightMeasure.MeasureUnitCode,
     ResultAnalyticalMethod/MethodIdentifierContext, ResultAnalyticalMethod.MethodIdentifierContext,
     ResultAnalyticalMethod/MethodName, ResultAnalyticalMethod.MethodName,
     ResultAnalyticalMethod/MethodUrl, ResultAnalyticalMethod.MethodUrl,
     ResultAnalyticalMethod/MethodDescriptionText, ResultAnalyticalMethod.MethodDescriptionText,
     DetectionQuantitationLimitMeasure/MeasureUnitCode, DetectionQuantitationLimitMeasure.MeasureUnitCode]
  values: &wqx_values
    type:
      Sample: sample
      Sample-Routine*: sample
      Sample-Composite*: sample
      Sample-Integrated*: sample
      Sample-Field*: sample
      Sample-Other: sample
      Field Msr/Obs*: other
      Quality Control Sample-Lab Blank: lab_blank
      Quality Control Sample-Reagent Blank: lab_blank
      Quality Control Sample-Lab Surrogate Method Blank: lab_blank
      Quality Control Sample-Field Blank: field_blank
      Quality Control Sample-Field Ambient Conditions Blank: field_blank
      Quality Control Sample-Equipment Blank: equipment_blank
      Quality Control Field Sample Equipment Rinsate Blank: equipment_blank
      Quality Control Sample-Trip Blank: trip_blank
      Quality Control Sample-Field Replicate: field_duplicate
      Quality Control Sample-Blind Duplicate: duplicate
      Quality Control Sample-Lab Duplicate*: duplicate
      Quality Control Sample-Lab Re-Analysis: rerun
      Quality Control Sample-Lab Control Sample/Blank Spike: blank_spike
      Quality Control Sample-Lab Control Standard: blank_spike
      Quality Control Sample-Lab Spike of a Lab Blank: blank_spike
      Quality Control Sample-Lab Control Sample/Blank Spike Duplicate: blank_spike_duplicate
      Quality Control Sample-Lab Control Standard Duplicate: blank_spike_duplicate
      Quality Control Sample-Lab Matrix Spike: matrix_spike
      Quality Control Sample-Lab Matrix Spike Duplicate: matrix_spike_duplicate
      Quality Control Sample-Lab Continuing Calibration Verification: ccv
      Quality Control Sample-Lab Initial Calibration Verification: icv
      Quality Control Sample-Reference Sample: external_qc
      Quality Control Sample-Other: other
    # Present Below Quantification Limit and Detected Not Quantified are detects, and stay as written.
    flag:
      Not Detected*: ND
      Not Present: ND
      "*Non-detect": ND
      Below*Detection Limit: ND
      Below Sample-specific Detect Limit: ND
      Below Reporting Limit: ND
      Present Above Quantification Limit: ">"
    result_unit: {"% recovery": "%"}

# The same download in WQX 3.
wqx_portal_3:
  columns:
    run: [Activity_ActivityIdentifier]
    name: [Activity_ActivityIdentifierUserSupplied]
    type: [Activity_TypeCode]
    collected_at: [Activity_StartDate, Activity_StartTime]
    analyzed_at: [LabInfo_AnalysisStartDate, LabInfo_AnalysisStartTime]
    extracted_at: [LabSamplePrepMethod_StartDate]
    dilution: [LabSamplePrepMethod_DilutionFactor]
    site: [Location_Identifier]
    depth: [Activity_DepthHeightMeasure]
    compound: [Result_Characteristic, Result_CharacteristicUserSupplied]
    cas: [Result_CASNumber]
    result: [Result_Measure]
    result_unit: [Result_MeasureUnit]
    flag: [Result_ResultDetectionCondition, Result_MeasureQualifierCode]
    loq: [DetectionLimit_MeasureA, DetectionLimit_MeasureB]
    method: [ResultAnalyticalMethod_Identifier]
    note: [DataQuality_ResultComment, LabInfo_LaboratoryComment]
  unused:
    [Org_Identifier, Org_FormalName, Org_Type, ProviderName, Project_Identifier, Project_Name,
     LastChangeDate, USGSpcode, USGSSampleAquifer, Location_Name, Location_Type, Location_State,
     Location_CountyName, Location_HUCEightDigitCode, Location_Latitude, Location_Longitude,
     Location_HorzCoordReferenceSystemDatum, Location_LatitudeStandardized,
     Location_LongitudeStandardized, Location_HorzCoordStandardizedDatum,
     AlternateLocation_IdentifierCount, Activity_Media, Activity_MediaSubdivision,
     Activity_ConductingOrganization, Activity_Comment, Activity_StartTimeZone, Activity_StartDateTime,
     Activity_EndDate, Activity_EndTime, Activity_EndTimeZone, Activity_DepthHeightMeasureUnit,
     Activity_ActivityRelativeDepth, Activity_TopDepthMeasure, Activity_TopDepthMeasureUnit,
     Activity_BottomDepthMeasure, Activity_BottomDepthMeasureUnit, Activity_HydrologicCondition,
     Activity_HydrologicEvent, ActivityLocation_Latitude, ActivityLocation_Longitude,
     ActivityLocation_LatitudeStandardized, ActivityLocation_LongitudeStandardized,
     SampleCollectionMethod_Identifier, SampleCollectionMethod_IdentifierContext,
     SampleCollectionMethod_Name, SampleCollectionMethod_Description,
     SampleCollectionMethod_EquipmentName, SampleCollectionMethod_EquipmentComment,
     Result_MeasureIdentifier, Result_MethodSpeciation, Result_SampleFraction,
     Result_MeasureStatusIdentifier, Result_StatisticalBase, Result_StatisticalNValue,
     Result_MeasureType, Result_WeightBasis, Result_TimeBasis, Result_MeasureTemperatureBasis,
     Result_MeasureParticleSizeBasis, Result_CharacteristicComparable, Result_CharacteristicGroup,
     ResultDepthHeight_Measure, ResultDepthHeight_MeasureUnit, DataQuality_PrecisionValue,
     DataQuality_BiasValue, DataQuality_ConfidenceIntervalValue, DataQuality_UpperConfidenceLimitValue,
     DataQuality_LowerConfidenceLimitValue, DetectionLimit_TypeA, DetectionLimit_MeasureUnitA,
     DetectionLimit_CommentA, DetectionLimit_TypeB, DetectionLimit_MeasureUnitB,
     DetectionLimit_CommentB, ResultAnalyticalMethod_IdentifierContext, ResultAnalyticalMethod_Name,
     ResultAnalyticalMethod_QualifierType, ResultAnalyticalMethod_Description, LabInfo_Name,
     LabInfo_AnalysisStartTimeZone, LabInfo_AnalysisEndDate, LabInfo_AnalysisEndTime,
     LabInfo_AnalysisEndTimeZone, LabSamplePrepMethod_Identifier, LabSamplePrepMethod_Name,
     LabSamplePrepMethod_StartTime, LabSamplePrepMethod_StartTimeZone, LabSamplePrepMethod_EndDate,
     LabSamplePrepMethod_EndTime, LabSamplePrepMethod_EndTimeZone]
  values: *wqx_values

# The Results sheet of WQX Web's physical and chemical template.
wqx_web:
  columns:
    run: [Activity ID, Activity ID (CHILD-subset)]
    type: [Activity Type]
    collected_at: [Activity Start Date, Activity Start Time]
    analyzed_at: [Analysis Start Date, Analysis Start Time]
    site: [Monitoring Location ID]
    depth: [Activity Depth/Height Measure]
    compound: [Characteristic Name, Characteristic Name User Supplied]
    result: [Result Value, Result Measure, Result Measure Value]
    result_unit: [Result Unit, Result Measure Unit Code]
    flag: [Result Detection Condition, Result Measure Qualifier]
    loq: [Result Detection/Quantitation Limit Measure, Result Detection Quantitation Limit Measure]
    method: [Result Analytical Method ID]
    note: [Result Comment]
  unused:
    [Project ID, Activity ID User Supplied (PARENTs), Activity Media Name, Activity Start Time Zone,
     Activity Depth/Height Unit, Sample Collection Method ID, Sample Collection Method Context,
     Sample Collection Equipment Name, Sample Collection Equipment Comment, Data Logger Line,
     Method Speciation, Method Speciation Name, Result Sample Fraction, Result Status ID,
     ResultTemperatureBasis, Statistical Base Code, ResultTimeBasis, Result Value Type,
     Result Analytical Method Context, Result Detection/Quantitation Limit Type,
     Result Detection Quantitation Limit Type, Result Detection/Quantitation Limit Unit,
     Result Detection Quantitation Limit Unit]
  values: *wqx_values

# EQuIS: the single table of EZEDD, and the sample, test, result and batch files.
equis:
  columns:
    run: [sys_sample_code]
    name: [sample_name]
    type: [sample_type_code]
    parent: [parent_sample_code]
    # A test has a row for each test_batch_type (Prep, Analysis, Leach), and their ids may differ.
    batch: [test_batch_id, lab_batch_number]
    instrument: [instrument_id]
    collected_at: [sample_date, sample_time]
    analyzed_at: [analysis_date, analysis_time]
    extracted_at: [prep_date]
    dilution: [dilution_factor]
    moisture: [percent_moisture]
    site: [sys_loc_code]
    depth: [start_depth]
    compound: [chemical_name]
    cas: [cas_rn]
    role: [result_type_code]
    result: [result_value]
    # This unit applies to the result and to the spike's amounts.
    result_unit: [result_unit]
    unit: [result_unit]
    # The codes under `values` are detect_flag's. An N among the qualifiers does not mean a non-detect.
    flag: [detect_flag, lab_qualifiers]
    mdl: [method_detection_limit]
    loq: [reporting_detection_limit, quantitation_limit]
    original: [qc_original_conc]
    nominal: [qc_spike_added]
    measured: [qc_spike_measured]
    recovery: [qc_spike_recovery]
    # These two stand on the rows of the spike's duplicate, which has a sample code of its own.
    second_amount: [qc_dup_spike_measured]
    second_recovery: [qc_dup_spike_recovery]
    deviation: [qc_rpd]
    control_low: [qc_spike_lcl]
    control_high: [qc_spike_ucl]
    method: [lab_anl_method_name]
    note: [result_comment]
  unused:
    [data_provider, project_code, sample_matrix_code, sample_source, sample_delivery_group, end_depth,
     depth_unit, chain_of_custody, sent_to_lab_date, sample_receipt_date, sample_receipt_time, sampler,
     sampling_company_code, sampling_reason, sampling_technique, task_code, collection_quarter,
     composite_yn, composite_desc, sample_class, custom_field_1, custom_field_2, custom_field_3,
     comment, standard_solution_source, total_or_dissolved, fraction, column_number, test_type,
     lab_matrix_code, analysis_location, basis, container_id, prep_method, lab_prep_method_name,
     prep_time, leachate_method, leachate_date, leachate_time, lab_name_code, qc_level, lab_sample_id,
     subsample_amount, subsample_amount_unit, analyst_name, preservative, final_volume,
     final_volume_unit, result_error_delta, reportable_result, validator_qualifiers,
     interpreted_qualifiers, validated_yn, validation_level, organic_yn, detection_limit_unit,
     tic_retention_time, minimum_detectable_conc, counting_error, uncertainty, critical_value,
     qc_dup_original_conc, qc_dup_spike_added, qc_rpd_cl, qc_spike_status, qc_dup_spike_status,
     qc_rpd_status, lab_sdg, test_batch_type]
  values:
    # Each owner of a database keeps its own list of sample types. These are the usual ones.
    type:
      "N": sample
      FD: field_duplicate
      FR: field_duplicate
      LR: duplicate
      LB: lab_blank
      MB: lab_blank
      MBL: lab_blank
      FB: field_blank
      AB: field_blank
      EB: equipment_blank
      TB: trip_blank
      BS: blank_spike
      LCS: blank_spike
      BD: blank_spike_duplicate
      LCSD: blank_spike_duplicate
      MS: matrix_spike
      SD: matrix_spike_duplicate
      MSD: matrix_spike_duplicate
    role: &result_types {TRG: target, SC: target, SUR: surrogate, IS: istd, TIC: other}
    flag: {"N": ND, "Y": null}

# ESdat's Sample and Chemistry files, in the formats 2e and 4.
esdat:
  columns:
    run: [SampleCode]
    name: [Field_ID]
    type: [Sample_Type]
    parent: [Parent_Sample]
    batch: [Lab_Analysis_Batch_ID, Lab_Preperation_Batch_ID]
    collected_at: [Sampled_Date_Time, Sampled_Date/Time]
    analyzed_at: [Analysed_Date, Anaysed_Date]
    extracted_at: [Extraction_Date]
    dilution: [Dilution_Factor]
    site: [Location_Code]
    depth: [Depth]
    compound: [OriginalChemName, ChemName]
    cas: [ChemCode]
    role: [Result_Type]
    # A spike's or a surrogate's result is its recovery, with the unit %.
    result: [Result]
    result_unit: [Result_Unit]
    flag: [Prefix, Lab_Qualifier]
    mdl: [MDL]
    loq: [EQL, RDL]
    nominal: [Spike_Concentration]
    measured: [Spike_Measurement]
    unit: [Spike_Units]
    control_low: [LCL]
    control_high: [UCL]
    method: [Method_Name]
    category: [Method_Type]
    note: [Comments, Lab_Comments]
  unused:
    [Blank1, Blank2, Blank3, Site_ID, Matrix_Type, SDG, Lab_Name, Lab_SampleID, Lab_Report_Number,
     Total_or_Filtered, Extraction_Method, Lab_Analysis_ID, EQL_Units, ODL, Detection_Limit_Units]
  values:
    type:
      Normal: sample
      NCP: sample  # Another client's sample, given as the parent of a duplicate or a spike.
      LAB_D: duplicate
      LAB_T: duplicate
      Field_D: field_duplicate
      MB: lab_blank
      Field_B: field_blank
      Rinsate: equipment_blank
      Trip_B: trip_blank
      LCS: blank_spike
      LCS_D: blank_spike_duplicate
      MS: matrix_spike
      MS_D: matrix_spike_duplicate
      SRM: external_qc
      CRM: external_qc
      SB: other  # A storage blank.
      Trip_S: other  # A trip spike.
    role: {REG: target, SC: target, SUR: surrogate}

# EPA Scribe's LabResults table. Its types are free text, such as Method Blank.
scribe_lab_results:
  columns:
    run: [Samp_No]
    type: [Sample_Type_Code]
    qc_type: [QC_Type]
    batch: [Lab_Batch_No]
    collected_at: [Date_Collected]
    analyzed_at: [Date_Analyzed]
    extracted_at: [Date_Extracted]
    dilution: [Dilution_Factor]
    moisture: [Percent_Moisture]
    dry_matter: [Percent_Solids]
    compound: [Analyte, Analyte_FinalName]
    cas: [CAS_NO]
    role: [Result_Type_Code]
    result: [Result, Result_Text]
    result_unit: [Result_Units]
    # The codes under `values` are those of Detected. An N among the qualifiers does not mean a
    # non-detect.
    flag: [Detected, Result_Qualifier, Lab_Result_Qualifier]
    mdl: [MDL]
    loq: [Reporting_Limit, Quantitation_Limit]
    recovery: [Percent_Recovery]
    method: [Analytical_Method]
    category: [Analysis, AnalysisGroup]
    note: [Comments, QA_Comment]
  unused:
    [LabResultsID, Site_No, Matrix_ID, SubSample_Amount, SubSample_Amount_Unit, Result_Modifier,
     Date_Received, Date_Input, Date_Edit, Edited_By, EDD_File_Name, Basis, Extraction_Method,
     Final_Volume, Final_Volume_Unit, Lab_Coc_No, Lab_Location_ID, Lab_Name, Lab_Samp_No, MDL_Units,
     Quantitation_Limit_Units, Reporting_Limit_Units, Percent_Lipids, QA_Date, QA_UserName, QAFlag,
     Reportable_Result, Test_Type, Total_Or_Disolved, Validation_Level, Region_Tag_Prefix]
  values:
    role: *result_types
    flag: {"N": ND, "No": ND, "Y": null, "Yes": null}

# Scribe's Samples table.
scribe_samples:
  columns:
    run: [Samp_No]
    type: [SampleType]
    collected_at: [SampleDate, SampleTime]
    site: [Location]
    depth: [Samp_Depth]
  unused:
    [Site_No, EventID, Sub_Location, Matrix, SampleCollection, Sampler, Samp_Depth_To,
     Samp_Depth_Units, Remarks]
