(** Prints the theorems on heights, on the two families, on M and on the least wild number, with their assumptions. *)
From Fusecert Require Import Heights Uniqueness Members Instances.

Check height_criterion.
Print Assumptions height_criterion.
Check heights_are_an_interval.
Print Assumptions heights_are_an_interval.
Check member_constructed.
Print Assumptions member_constructed.
Check constructed_unique.
Print Assumptions constructed_unique.
Check M_ends.
Print Assumptions M_ends.
Check M_is_tame_gap.
Print Assumptions M_is_tame_gap.
Check (least_wild : leastwild_is (8449 / 4096)).
Print Assumptions least_wild.
