(** The steps that read and yield comparisons, and the tactic [compare], which is [follow] for rules that yield one. *)
From Fusecert Require Export Worth Rule.
Local Open Scope number_scope.

(** * Which quantities have a value *)

(** A positive integer by its form, or as it is written. *)
Definition is_whole (e : quantity) : bool :=
  match e with
  | Plain x => is_integer x && (1 <=? x)
  | Gap_at _ | Family_gap_at _ _ | Max_gap_at _ | One_over _ => false
  | _ => true
  end.

Fixpoint is_sane (e : quantity) : bool :=
  match e with
  | Hardy_of a n | Fgh_of a n => normalb a && is_sane n && is_whole n
  | Fgh_eps0_of n => is_whole (Plain n)
  | Arrows_of b k n => is_integer b && (2 <=? b) && is_sane k && is_whole k && is_sane n && is_whole n
  | D_of _ a => normalb a && negb (is_zero a)
  | One_over (Plain x) => 0 <? x
  | One_over x => is_sane x
  | _ => true
  end.

Lemma whole_integral e : is_whole e = true -> integral (worth e).
Proof.
  destruct e; try discriminate; cbn [is_whole worth]; intros H; try apply integral_rational.
  learn H. now apply (integer_from x n 1).
Qed.

(** Only a plain number can be 0 or less. *)
Lemma worth_positive e : sane e -> match e with Plain _ => True | _ => (0 < worth e)%Q end.
Proof.
  destruct e; cbn [sane worth]; auto using family_gap_positive, max_gap_positive; try exact (fun _ => eq_refl).
  intros [_ P]. now apply Qinv_lt_0_compat.
Qed.

Lemma is_sane_true e : is_sane e = true -> sane e.
Proof.
  induction e as [| | | |b| | | | | |x IH]; cbn [sane]; trivial; intros H.
  1-5: cbn [is_sane] in H.
  3: exact (whole_integral (Plain n) H).
  1-4: learn H; repeat split; auto using whole_integral; try now apply normalb_true.
  1-2: eapply (integer_from b _ 2); eassumption.
  pose proof (worth_positive x). destruct x; try (specialize (IH H); now auto). cbn [is_sane] in H. now learn H.
Qed.

(** * Premises *)

(** The two sides of the next premise, and whether it is strict. *)
Definition compared : step (quantity * quantity * bool) :=
  known <- next_fact ;;
  match known with Compare s t strict => require (is_sane s && is_sane t) ;; give (s, t, strict) | _ => refuse end.

Lemma compared_yields : yields compared (fun '(s, t, strict) => sane s /\ sane t /\ ordered strict (worth s) (worth t)).
Proof.
  apply yields_bind, (yields_weaken _ _ _ next_fact_yields). intros [] [Known _]; try apply yields_refuse.
  apply yields_bind, (yields_weaken _ _ _ (require_yields _)). intros _ [S%is_sane_true T%is_sane_true]%andb_prop.
  apply yields_give. now rewrite <- compared_worth.
Qed.

Definition require_same (s t : quantity) : step unit := require (same_quantity s t).

Lemma require_same_yields s t : yields (require_same s t) (fun _ => worth s == worth t /\ size s = size t).
Proof. apply (yields_weaken _ _ _ (require_yields _)). intros _ E%same_worth. unfold size. now rewrite E. Qed.

Definition written_in (e : quantity) : step number := match e with Plain x => give x | _ => refuse end.

#[export] Hint Resolve compared_yields require_same_yields : steps.

(** * Results *)

Definition orders (s t : quantity) (strict : bool) : step fact :=
  require (is_sane s && is_sane t) ;; give (Compare s t strict).

Lemma orders_sound s t strict : (sane s -> sane t -> ordered strict (worth s) (worth t)) -> sound (orders s t strict).
Proof.
  intros H. apply yields_bind, (yields_weaken _ _ _ (require_yields _)).
  intros _ [S%is_sane_true T%is_sane_true]%andb_prop. apply yields_give, compared_worth; auto.
Qed.

(** A direction is 1 to put two sides the other way round, and else 0. *)
Definition reversed (direction : number) : step bool :=
  if direction =? 0 then give false else require (direction =? 1) ;; give true.

(** One half of an equation. *)
Definition equates (direction : number) (s t : quantity) : step fact :=
  back <- reversed direction ;; if back then orders t s false else orders s t false.

Global Opaque orders.

Lemma equates_sound direction s t : (sane s -> sane t -> worth s == worth t) -> sound (equates direction s t).
Proof. intros E. follow; apply orders_sound; intros; unfold ordered; rewrite E by easy; (split; [lra | easy]). Qed.

Global Opaque equates.

(** Leaves [ordered strict (worth s) (worth t)] or [worth s == worth t], with the parts of each [sane] as hypotheses. *)
Ltac compare :=
  follow;
  lazymatch goal with
  | |- yields (orders _ _ _) _ => apply orders_sound; intros ? ?
  | |- yields (equates _ _ _) _ => apply equates_sound; intros ? ?
  | _ => idtac
  end;
  repeat match goal with H : sane _ |- _ => progress cbn [sane Half_to] in H; learn H end.

Ltac is_integral := first [assumption | apply integral_rational].

(** Turns each comparison of two positive integers into one of their sizes, and takes the sizes apart. *)
Ltac by_size :=
  repeat match goal with
         | H : ordered ?strict (worth ?s) (worth ?t) |- _ =>
           apply (ordered_by_size strict s t ltac:(is_integral) ltac:(is_integral)) in H
         end;
  try (apply ordered_by_size; [is_integral | is_integral |]);
  unfold ordered_sizes in *; autorewrite with size in *; autorewrite with value in *.
