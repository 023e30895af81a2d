"""What several groups share: numbered points, the work plane, rules, sheets and measures."""
