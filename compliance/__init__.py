"""vocqc"""
