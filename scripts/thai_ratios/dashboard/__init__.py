"""The Streamlit dashboard. It reads the marts and computes no ratio."""
