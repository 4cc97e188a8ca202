(** Prints the theorems on heights, on M and on the least wild number, with their assumptions. Nothing imports this. *)
From Fusecert Require Import Heights Instances.

Check height_criterion.
Print Assumptions height_criterion.
Check heights_are_an_interval.
Print Assumptions heights_are_an_interval.
Check M_ends.
Print Assumptions M_ends.
Check M_is_tame_gap.
Print Assumptions M_is_tame_gap.
Check (least_wild : leastwild_is (8449 / 4096)).
Print Assumptions least_wild.
