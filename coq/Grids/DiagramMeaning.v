(** What a diagram shows, and that [lift] is the paper's construction. Names play no part here. *)
From Fusecert Require Export Diagram Intervals.
From Fusecert Require Import Uniqueness.
Set Default Proof Using "All".

Definition solid_in_halves (a : diagram) : Prop :=
  forall d, is_full (S d) a = true -> is_full d (lower_part a) = true /\ is_full d (upper_part a) = true.

(** [shows A h a l w]: down to depth h, the diagram a shows A in the cell [l, l + w). *)
Fixpoint shows (A : Q -> Prop) (h : nat) (a : diagram) (l w : Q) : Prop :=
  A l /\ match h with
         | O => True
         | S h => if is_gap a then forall z, l < z < l + w -> ~ A z else
                  solid_in_halves a /\ shows A h (lower_part a) l (w / 2) /\ shows A h (upper_part a) (l + w / 2) (w / 2)
         end.

Lemma shows_start A h a l w : shows A h a l w -> A l.
Proof. now destruct h; intros [? _]. Qed.

Lemma shows_halves A h a l w : is_gap a = false -> solid_in_halves a ->
  shows A h (lower_part a) l (w / 2) -> shows A h (upper_part a) (l + w / 2) (w / 2) -> shows A (S h) a l w.
Proof. intros E Solid Lower Upper. cbn [shows]. rewrite E. split; [exact (shows_start _ _ _ _ _ Lower) | auto]. Qed.

Lemma shows_coarser A h : forall a l w, shows A (S h) a l w -> shows A h a l w.
Proof.
  induction h as [|h IH]; intros a l w [Al H]; split; trivial.
  destruct (is_gap a); [assumption|]. destruct H as (? & ? & ?). auto.
Qed.

Lemma full_solid : solid_in_halves Full.
Proof. intros d _. split; apply Nat.leb_refl. Qed.

Lemma join_solid h lower upper s : solid_in_halves (fst (join h lower upper s)).
Proof.
  assert (Depth : forall d a, (d <= solid_depth h a)%nat -> is_full d a = true).
  { intros d [] L; apply Nat.leb_le; cbn in *; lia. }
  intros d L%Nat.leb_le. cbn in L. destruct upper; split; apply Depth; cbn; lia.
Qed.

Lemma shows_full A h : forall a l w, is_full h a = true -> shows A h a l w -> shows A h Full l w.
Proof.
  induction h as [|h IH]; intros a l w Solid H; [exact H|]. destruct H as [_ H].
  destruct (is_gap a) eqn:E; [now destruct a|]. destruct H as ([? ?]%(fun H => H h Solid) & ? & ?).
  apply shows_halves; cbn [lower_part upper_part]; eauto using full_solid.
Qed.

Section Meaning.
Context {f : family} {A : Q -> Prop} {F : family_set f A}.
Local Notation shows := (shows A).

Lemma shows_same h : forall a l w l' w', shows h a l w -> l == l' -> w == w' -> shows h a l' w'.
Proof.
  induction h as [|h IH]; intros a l w l' w' [Al H] El Ew; split; try routine.
  destruct (is_gap a); [intros z Hz; apply H; lra|]. destruct H as (? & Lower & Upper).
  split; [assumption|]. split; [apply (IH _ _ _ _ _ Lower) | apply (IH _ _ _ _ _ Upper)]; linear.
Qed.

Ltac same_cell H := apply (shows_same _ _ _ _ _ _ H); linear.

(** A half-size copy of a cell has its diagram. *)
Lemma shows_copy c h : forall a l w l' w', pow2 w -> l' == 2 * l - c -> w' == 2 * w ->
  (forall z, l <= z < l + w -> (A z <-> A (2 * z - c))) -> shows h a l' w' -> shows h a l w.
Proof.
  induction h as [|h IH]; intros a l w l' w' Hw El Ew Copy [Al H]; split; trivial; try conclude (Copy l).
  destruct (is_gap a); [intros z Hz; rewrite Copy by lra; apply H; lra|]. destruct H as (? & Lower & Upper).
  split; [assumption|]. split; [revert Lower | revert Upper]; apply IH; try routine; intros; apply Copy; linear.
Qed.

(** A cell that ends one unit above a member is no gap. *)
Lemma shows_before_limit h a l w x : A x -> pow2 w -> l + w == x + 1 ->
  shows (S h) a l w -> shows h (upper_part a) (l + w / 2) (w / 2).
Proof.
  intros Ax Hw E [_ H]. destruct (is_gap a); [exfalso | apply H].
  derive (shift_approached family_constructed x Ax l) as (t & At & Ht). apply (H t); [lra | assumption].
Qed.

(** * Above a gap *)

Section AboveGap.
Variables x y m : Q.
Hypotheses (G : consecutive A x y) (Em : m == y - x).

(** The source of the interval that starts at y + 1 - p. *)
Local Notation shows_source h a p := (shows h a (source_end f y m p - p) p).

Lemma shows_interval h a p : pow2 p -> p <= m -> shows_source (S h) a p -> shows h a (y + 1 - p) (p / 2).
Proof.
  intros Hp Lp Source%shows_coarser. revert Source.
  apply (shows_copy (2 * (y + 1) - p - source_end f y m p)); try routine.
  intros z Hz. apply (open_copy x y m p); routine.
Qed.

Lemma shows_next_source h a p : pow2 p -> p <= m -> shows_source (S h) a p ->
  shows_source h (match f with Tame => a | Meek => upper_part a end) (p / 2).
Proof.
  intros Hp Lp Source. pose proof (shows_interval h a p Hp Lp Source) as First. pose proof shows_same as Same.
  pose proof (fun E => shows_before_limit h a _ p x (proj1 G) Hp E Source) as Upper. clear F Source.
  destruct f; cbn [source_end] in *; [apply (Same _ _ _ _ _ _ First) | apply (Same _ _ _ _ _ _ (Upper ltac:(lra)))]; linear.
Qed.

(** If every source has the diagram a, the result is a followed by itself. *)
Lemma shows_repeating a b : is_gap b = false -> solid_in_halves b -> lower_part b = a -> upper_part b = b ->
  match f with Tame => a | Meek => upper_part a end = a ->
  forall h p, pow2 p -> p <= m -> shows_source h a p -> shows h b (y + 1 - p) p.
Proof.
  intros NoGap Solid Lower Upper Same. induction h as [|h IH]; intros p Hp Lp Source.
  - split; [conclude (interval_start x y p) | trivial].
  - apply shows_halves; rewrite ?Lower, ?Upper; trivial; [now apply shows_interval|].
    apply shows_next_source in Source; trivial. rewrite Same in Source. apply IH in Source; try routine. same_cell Source.
Qed.

Lemma copies_of_full h p : pow2 p -> p <= m -> shows_source h Full p -> shows h Full (y + 1 - p) p.
Proof. apply shows_repeating; trivial using full_solid. clear. now destruct f. Qed.

Lemma copies_shows h : forall a s p, pow2 p -> p <= m -> shows_source h a p ->
  shows h (fst (copies f h a s)) (y + 1 - p) p.
Proof.
  induction h as [|h IH]; intros a s p Hp Lp Source; [now apply copies_of_full|]. cbn [copies].
  destruct (is_full (S h) a) eqn:Solid; [apply copies_of_full; eauto using shows_full|].
  pose proof (shows_interval h a p Hp Lp Source) as First.
  pose proof (fun s' => IH _ s' (p / 2) ltac:(routine) ltac:(linear) (shows_next_source h a p Hp Lp Source)) as Rest.
  pose proof (fun E => shows_repeating a (fst (join h a None s)) eq_refl (join_solid _ _ _ _) eq_refl eq_refl E
                         (S h) p Hp Lp Source) as Repeating.
  pose proof shows_same as Same. clear F IH Source Solid.
  destruct f; [auto|]. destruct a as [| |name solid lower [upper|]]; auto.
  specialize (Rest s). cbn [upper_part] in Rest. destruct (copies Meek h upper s) as [rest s'].
  apply shows_halves; trivial using join_solid. apply (Same _ _ _ _ _ _ Rest); linear.
Qed.

End AboveGap.

(** * Above any cell *)

Lemma gap_shown h l w : pow2 w -> A (l + w) -> shows (S h) Gap l w -> consecutive A l (l + w).
Proof.
  intros Hw Ar [Al Empty]. repeat split; try routine. intros t At Lt.
  destruct (Qlt_le_dec t (l + w)); [now destruct (Empty t) | assumption].
Qed.

Lemma first_source h a l w : shows h a (l + 1 - w) w -> shows h a (source_end f (l + w) w w - w) w.
Proof. intros H. apply (shows_same _ _ _ _ _ _ H); [|reflexivity]. clear. destruct f; cbn [source_end]; ring. Qed.

Lemma above_full h : forall l w, shows h Full l w -> shows h Full (l + 1) w.
Proof.
  induction h as [|h IH]; intros l w [Al H]; split; auto using member_plus_one.
  destruct H as (? & Lower%IH & Upper%IH). split; [assumption|]. split; [assumption | same_cell Upper].
Qed.

(** The step that [lift] takes at a cell that is no gap. *)
Lemma lift_step h a before lower upper l w : pow2 w -> A (l + w) -> is_gap a = false ->
  shows (S h) a l w -> shows (S h) before (l + 1 - w) w ->
  (forall k v, pow2 v -> A (k + v) -> shows h (lower_part a) k v -> shows h (upper_part before) (k + 1 - v) v ->
               shows h lower (k + 1) v) ->
  (forall k v, pow2 v -> A (k + v) -> shows h (upper_part a) k v -> shows h lower (k + 1 - v) v ->
               shows h upper (k + 1) v) ->
  shows h lower (l + 1) (w / 2) /\ shows h upper (l + 1 + w / 2) (w / 2).
Proof.
  intros Hw Ar NoGap [Al H] Before LiftLower LiftUpper. rewrite NoGap in H. destruct H as (_ & Lower & Upper).
  apply (shows_before_limit h before _ w l) in Before; try routine.
  assert (First : shows h lower (l + 1) (w / 2)).
  { apply LiftLower; [routine | exact (shows_start _ _ _ _ _ Upper) | assumption | same_cell Before]. }
  apply LiftUpper in Upper; [|routine.. | same_cell First]. split; [assumption | same_cell Upper].
Qed.

Lemma after_full h : forall a l w, pow2 w -> A (l + w) ->
  shows h a l w -> shows h Full (l + 1 - w) w -> shows h Full (l + 1) w.
Proof.
  induction h as [|h IH]; intros a l w Hw Ar Cell Before; [now apply above_full|].
  destruct (is_gap a) eqn:E.
  - destruct a; try discriminate. apply first_source, (copies_of_full l (l + w) w (gap_shown h l w Hw Ar Cell)) in Before;
      try routine. same_cell Before.
  - destruct (lift_step h a Full Full Full l w Hw Ar E Cell Before (IH _) (IH _)).
    apply shows_halves; trivial using full_solid.
Qed.

Theorem lift_shows h : forall a before s l w, pow2 w -> A (l + w) ->
  shows h a l w -> shows h before (l + 1 - w) w -> shows h (fst (lift f h a before s)) (l + 1) w.
Proof.
  induction h as [|h IH]; intros a before s l w Hw Ar Cell Before; [now apply above_full|]. cbn [lift].
  destruct (is_full (S h) a) eqn:Solid; [apply above_full; eauto using shows_full|].
  destruct (is_full (S h) before) eqn:Solid'; [apply (after_full _ a); eauto using shows_full|].
  cbn [orb]. destruct (is_gap a) eqn:E.
  - destruct a; try discriminate.
    apply first_source, (copies_shows l (l + w) w (gap_shown h l w Hw Ar Cell)) with (s := s) in Before; try routine.
    same_cell Before.
  - pose proof (IH (lower_part a) (upper_part before) s) as Lower. destruct (lift f h _ _ s) as [lower s'].
    pose proof (IH (upper_part a) lower s') as Upper. destruct (lift f h _ _ s') as [upper s''].
    destruct (lift_step h a before lower upper l w Hw Ar E Cell Before Lower Upper).
    apply shows_halves; trivial using join_solid.
Qed.

Theorem first_unit_shows h : shows h (fst first_unit) 0 1.
Proof.
  enough (Tail : forall w, pow2 w -> w <= 1 -> shows h (fst first_unit) (1 - w) w) by exact (Tail 1 pow2_1 (Qle_refl 1)).
  induction h as [|h IH]; intros w Hw Lw; destruct (low_gap w Hw Lw) as (Al & _ & _ & Least); [now split|].
  apply shows_halves; [reflexivity | apply join_solid | |
    derive (IH (w / 2) ltac:(routine) ltac:(linear)) as H; same_cell H].
  destruct h; split; trivial. intros z Hz Az. conclude (Least z).
Qed.

End Meaning.
