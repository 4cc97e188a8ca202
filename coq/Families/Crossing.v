(** All the moves that keep r - 1 within one block are taken at once. *)
From Fusecert Require Export Blocks Leave.
Set Default Proof Using "All".

(** The gap at r is h times the gap at s. *)
Definition gap_ratio (A : Q -> Prop) (r s h : Q) : Prop := forall g, gap_is A s g -> gap_is A r (g * h).

(** The same for places t and l of the cell of length w that ends one unit above e. *)
Definition crosses (A : Q -> Prop) (e w t h l : Q) : Prop := gap_ratio A (e + 1 - (1 - t) * w) (e + 1 - (1 - l) * w) h.

Section Crossing.
Context {f : family} {A : Q -> Prop} {F : family_set f A}.

Lemma ratio_at r s h r' s' h' : gap_ratio A r s h -> r == r' -> s == s' -> h == h' -> gap_ratio A r' s' h'.
Proof. intros R Er Es Eh g. rewrite <- Er, <- Es, <- Eh. apply R. Qed.

Lemma ratio_chain r s h s' t k h' : gap_ratio A r s h -> gap_ratio A s' t k -> s == s' -> h' == h * k -> gap_ratio A r t h'.
Proof. intros R R' Es Eh g Gap%R'. rewrite <- Es in Gap. apply R in Gap. rewrite Eh. same_point. Qed.

Lemma move_ratio y m p t : span A y m -> pow2 p -> p / 2 < 1 - t <= p -> p <= 1 ->
  gap_ratio A (y + 1 - (1 - t) * m) (original f (y + 1 - (1 - t) * m) ((1 - t) * m) m (p * m)) (1 / 2).
Proof.
  intros Span Hp B L g Gap. destruct (span_facts y m Span) as (Hm & _). pose proof (pow2_pos m Hm).
  assert (p * m * (1 # 2) < (1 - t) * m <= p * m /\ p * m <= m) as [? ?]
    by (unfold Qdiv in B; change (/ 2) with (1 # 2) in B; nra).
  apply (move_in_span y m (p * m) (y + 1 - (1 - t) * m)) in Gap as [Gap _]; try routine.
  clear F. destruct f; cbn [original]; lra.
Qed.

Lemma span_crossing y m t h l : span A y m -> exits f 0 t h l -> crosses A y m t h l.
Proof.
  intros Span Exit. pose proof (fun p t => move_ratio y m p t Span) as Move. unfold crosses.
  assert (Top : forall p t, pow2 p -> p / 2 < 1 - t -> 0 <= t -> p <= 1).
  { intros p u ? ? ?. destruct (Qlt_le_dec 1 p); [conclude (pow2_lt 1 p) | trivial]. }
  inversion Exit as [? p ? ? Hp B Ht Eh El Ef|? p ? ? Hp B Ht Eh El Ef| |]; rewrite <- Ef in Move; cbn [original] in Move;
    derive (Top p t) as L; clear - F Move Hp B L Eh El.
  - revert t h B Eh El. pattern p. revert p Hp L. refine (pow2_downward_ind 1 _ pow2_1 _). intros p Hp L IH t h B Eh El.
    destruct (Qlt_le_dec p 1) as [Lt|].
    + apply (ratio_chain _ _ _ _ _ _ _ (Move p t Hp B L)
               (IH Lt (2 * t - 1) (2 * h) ltac:(linear) ltac:(linear) ltac:(linear))); linear.
    + assert (E : h == 1 # 2) by linear. rewrite E in El. assert (El' : l == 2 * t - 1) by lra.
      apply (ratio_at _ _ _ _ _ _ (Move p t Hp B L)); rewrite ?El'; linear.
  - apply (ratio_at _ _ _ _ _ _ (Move p t Hp B L)); rewrite ?El; linear.
Qed.

Theorem block_crossing j t h l : exits f j t h l -> forall e w, pow2 w -> block A j e w -> crosses A e w t h l.
Proof.
  assert (Gap : forall t h l e w, exits f 0 t h l -> block A 0 e w -> crosses A e w t h l).
  { intros. apply span_crossing; [now left | trivial]. }
  pose proof ratio_at as At. pose proof ratio_chain as Chain. clear F. unfold crosses in *.
  induction 1 as [| |g j t h l t0 h0 l0 _ IH Et El Eh|g j t h l t1 h1 l1 t0 h0 l0 _ IH1 _ IH0 Et1 Et0 El Eh];
    intros e w Hw B.
  - apply Gap; [apply (tame_exits_gap _ p)|]; assumption.
  - apply Gap; [apply (meek_exits_gap _ p)|]; assumption.
  - eapply At; [apply (IH Gap (e - w / 2) (w / 2)); [|apply B]; routine | rewrite ?Et, ?El; linear..].
  - eapply Chain; [eapply At; [apply (IH1 Gap e (w / 2)) | | reflexivity..]
                  | eapply At; [apply (IH0 Gap (e - w / 2) (w / 2)) | reflexivity | | reflexivity] | | exact Eh];
      rewrite ?Et1, ?Et0, ?El; try routine; [apply (block_final A j e w) | apply B]; routine.
Qed.

(** One unit below r lies [-1, 0), or [0, 1), or a block of [1, 2). *)
Lemma first_unit_crossing t h l : exits f 0 t h l -> gap_ratio A t l h.
Proof. intros Exit. eapply ratio_at; [apply (span_crossing 0 1 t h l); [now right | trivial] | lra..]. Qed.

Lemma second_unit_crossing t h l : exits f 1 t h l -> gap_ratio A (1 + t) (1 + l) h.
Proof. intros Exit. eapply ratio_at; [apply (block_crossing 1 t h l Exit 1 1 pow2_1 first_unit_block) | lra..]. Qed.

Lemma third_unit_crossing i t h l : exits f (S (S i)) t h l ->
  gap_ratio A (3 - half i + t * half (S i)) (3 - half i + l * half (S i)) h.
Proof.
  intros Exit. eapply ratio_at; [apply (block_crossing _ t h l Exit _ _ (pow2_half (S i)) (second_unit_block i)) | linear..].
Qed.

End Crossing.
