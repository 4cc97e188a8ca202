(** The tame and the meek numbers agree up to 33/16, and differ in the next member after it. *)
From Fusecert Require Export Blocks.
Set Default Proof Using "All".

Section Landmarks.
Context {f : family} {A : Q -> Prop} {F : family_set f A}.

Lemma gap_at_block i r g : r == 2 - half i -> g == half (S i) * half (S (S i)) -> gap_is A r g.
Proof.
  intros Er Eg. destruct (block_first_gap _ _ _ (pow2_half (S i)) (second_unit_block i)) as [_ Next].
  revert Next. apply next_proper; [exact _ | linear..].
Qed.

Lemma gap_after_one : consecutive A 1 (9 # 8).
Proof.
  generalize (block_first_gap _ _ _ (pow2_half 1) (second_unit_block 0)). now apply consecutive_proper; [exact _|..].
Qed.

(** The first interval above that gap has the same source in both families. *)
Lemma first_copy_after_two : copy A (33 # 16) (1 # 16) 2.
Proof.
  intros z t Hz Et. apply (interval_copy 1 (9 # 8) (half 3) (half 3) gap_after_one); try routine.
  clear F. destruct f; cbn [source_end]; linear.
Qed.

(** The first two moves from 33/16. *)
Lemma move_in_first_copies k r t g : (3 <= k)%nat -> r == (17 # 8) - half k ->
  t == original f r (half k) (half 3) (half k) ->
  gap_is A t g -> gap_is A r (g / 2).
Proof.
  intros L%half_antitone Er Et Gap. pose proof (half_pos k).
  apply (move_in_span (9 # 8) (half 3) (half k) r t g); try routine.
  - left. generalize gap_after_one. now apply consecutive_proper; [exact _|..].
  - clear F. destruct f; cbn [original] in *; lra.
Qed.

End Landmarks.

Lemma tame_gap_at_parting A {F : family_set Tame A} : gap_is A (33 # 16) (1 # 2048).
Proof.
  apply (move_in_first_copies 4 _ 2 (1 # 1024)); try easy; [lia|].
  apply (move_in_first_copies 3 _ (15 # 8) (1 # 512)); try easy. now apply (gap_at_block 3).
Qed.

Lemma meek_gap_at_parting A {F : family_set Meek A} : gap_is A (33 # 16) (1 # 4096).
Proof. apply (move_in_first_copies 4 _ (31 # 16) (1 # 2048)); try easy; [lia|]. now apply (gap_at_block 4). Qed.

Section Agreement.
Context {f g : family} (A B : Q -> Prop) {F : family_set f A} {G : family_set g B}.

Lemma within_below_two z : z < 2 -> A z -> B z.
Proof.
  intros L Hz. pose proof (member_nonnegative z Hz). destruct (Qlt_le_dec z 1).
  - apply (blocks_agree A B 1 1 1 z pow2_1 first_unit_block first_unit_block); routine.
  - derive (half_bracket (2 - z)) as [i ?].
    apply (blocks_agree A B _ _ _ z (pow2_half (S i)) (second_unit_block i) (second_unit_block i)); routine.
Qed.

Theorem within_up_to_parting z : z <= 33 # 16 -> A z -> B z.
Proof.
  intros L Hz. destruct (Qlt_le_dec z 2); [now apply within_below_two|].
  apply (first_copy_after_two z (2 * z - (17 # 8))) in Hz; [|lra..].
  apply (first_copy_after_two z (2 * z - (17 # 8))); [lra..|].
  destruct (Qlt_le_dec z (33 # 16)); [apply within_below_two; routine|].
  pose proof (member_plus_one 1 (proj1 (gap_after_one (A := B)))). same_point.
Qed.

End Agreement.
