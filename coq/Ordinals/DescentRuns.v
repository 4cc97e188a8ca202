(** The parameters of the greedy descent, computed as runs that are never expanded. *)
From Fusecert Require Export Greedy.
Local Open Scope positive_scope.

Definition runs := list (positive * positive).
Definition expand : runs -> list positive := flat_map (fun '(p, times) => repeat p (Pos.to_nat times)).

Definition add_run (p : positive) (count : N) (after : runs) : runs :=
  match count, after with
  | N0, _ => after
  | Npos c, (q, d) :: rest => if p =? q then (p, c + d) :: rest else (p, c) :: after
  | Npos c, nil => (p, c) :: nil
  end.

Lemma expand_add_run p count after : expand (add_run p count after) = repeat p (N.to_nat count) ++ expand after.
Proof.
  destruct count as [|c]; [easy|]. destruct after as [|[q d] rest]; [easy|]. simpl.
  destruct (Pos.eqb_spec p q) as [<-|]; [|easy]. simpl. now rewrite Pos2Nat.inj_add, repeat_app, app_assoc.
Qed.

(** The limit steps from a to 0 with the parameter 1, and with [all] the successor steps too. *)
Fixpoint steps_to_zero (all : bool) (a : ordinal) : N :=
  match a with
  | Zero => 0
  | Term e k b => steps_to_zero all b + (steps_to_zero true e + if all then 1 else 0) * Npos k
  end%N.

Definition ones (count : N) : list positive := repeat 1 (N.to_nat count).

Lemma ones_add m n : ones (m + n) = ones m ++ ones n.
Proof. unfold ones. now rewrite Nnat.N2Nat.inj_add, repeat_app. Qed.

Lemma greedy_to_prefix all t p a ps : normal p -> fits p a -> greedy all Zero a Zero ps -> greedy all t (p +o a) p ps.
Proof.
  intros N F G. rewrite <- (sum_zero_r p) at 2. apply (greedy_sum all Zero); try easy. now intros x H%not_less_zero.
Qed.

Lemma greedy_to_zero a : normal a -> forall all, greedy all Zero a Zero (ones (steps_to_zero all a)).
Proof.
  induction a as [|e IHe k b IHb]; [constructor|]. intros (Ne & Nb & L) all. cbn [steps_to_zero].
  set (each := (steps_to_zero true e + _)%N). assert (Power : greedy all Zero (omega_to e) Zero (ones each)).
  { unfold each. rewrite ones_add. apply greedy_trans with (omega_to Zero).
    - apply (greedy_power all Zero); [easy | now intros x _ H%not_less_zero | auto].
    - generalize (greedy_successor all Zero (omega_to Zero) Zero nil eq_refl (greedy_done _ _ _)). now destruct all. }
  rewrite ones_add. apply greedy_trans with (Term e k Zero).
  { rewrite <- (sum_monomial e k b L). apply greedy_to_prefix; auto using fits_tail with ord. }
  induction k as [|k IH] using Pos.peano_ind; [now rewrite N.mul_1_r|].
  replace (each * Npos (Pos.succ k))%N with (each + each * Npos k)%N by lia. rewrite ones_add.
  eapply greedy_trans; [|exact IH]. rewrite <- Pos.add_1_r, <- (sum_level e k Zero).
  apply greedy_to_prefix; try easy. split; [apply at_most_refl | easy].
Qed.

(** [descend fuel all a b after] puts the runs from a down to b <= a before [after].
    With common + w^e the shortest prefix of a above b, the descent goes to that prefix by ones, and then lowers w^e. *)
Fixpoint descend (fuel : nat) (all : bool) (a b : ordinal) (after : runs) : option runs :=
  match fuel with O => None | S fuel =>
    if lessb b a then
      let (common, e) := prefix_above a b in
      let by_ones p := add_run 1 (steps_to_zero all (left_sub p a)) in
      match left_sub common b with
      | Zero => Some (by_ones common after)
      | Term f n t => option_map (by_ones (common +o omega_to e))
        (if is_zero t then
           if n =? 1 then descend fuel true e f after else descend fuel true e (successor f) (add_run n 1 after)
         else match descend fuel all (omega_to f) t after with
              | Some later => descend fuel true e (successor f) (add_run (n + 1) 1 later)
              | None => None
              end)
      end
    else Some after
  end.

Lemma greedy_to_monomial all e f n t ps : normal e -> normal f -> greedy true (successor f) e (successor f) ps ->
  omega_to f <o t -> (forall q, q < n -> Term f q Zero <o t) ->
  greedy all t (omega_to e) (Term f n Zero) (ps ++ n :: nil).
Proof.
  intros Ne N G Above Least. apply greedy_trans with (omega_to (successor f)).
  - apply (greedy_power all (successor f)); try easy. intros x Nx X%(below_successor _ _ Nx)%(omega_to_at_most _ _ 1 Zero).
    exact (at_most_less_trans _ _ _ X Above).
  - apply greedy_limit; [apply is_limit_monomial, successor_nonzero | intros q Q |];
      rewrite canonical_power_successor by easy; [auto | constructor].
Qed.

Lemma descend_greedy fuel : forall all a b after result, normal a -> normal b -> b <=o a ->
  descend fuel all a b after = Some result -> exists ps, greedy all b a b ps /\ expand result = ps ++ expand after.
Proof.
  induction fuel as [|fuel IH]; [easy|]. intros all a b after result Na Nb B. cbn [descend].
  destruct (lessb_spec b a) as [L|L].
  2: { intros [= <-]. assert (b = a) as -> by ord. exists nil. split; [constructor | easy]. }
  destruct (prefix_above a b) as [common e] eqn:E.
  apply prefix_above_spec in E as (Nc & Ne & Mc & (r & Nr & -> & Lr) & (u & Nu & -> & Lu)); try easy.
  rewrite (left_sub_sum common r), (left_sub_sum _ u) by auto with ord. destruct r as [|f n t].
  { intros [= <-]. rewrite sum_zero_r, <- sum_assoc, left_sub_sum by auto with ord. eexists. split; [|apply expand_add_run].
    apply greedy_to_prefix; [easy | | apply greedy_to_zero; auto with ord].
    destruct u as [|g m u]; [easy|]. unfold omega_to. cbn [degree] in Lu. destruct Lu as [Lu| ->]; now add_terms. }
  apply less_omega_to in Lr. destruct Nr as (Nf & Nt & Lt). assert (Next := successor_at_most f e Ne Lr).
  match goal with |- option_map _ ?x = _ -> _ => destruct x as [inner|] eqn:Inner; [intros [= <-] | easy] end.
  enough (exists ps, greedy all (Term f n t) (omega_to e) (Term f n t) ps /\ expand inner = ps ++ expand after)
    as (ps & G & E).
  { exists (ones (steps_to_zero all u) ++ ps). split; [|now rewrite expand_add_run, E, app_assoc].
    apply greedy_trans with (common +o omega_to e).
    - apply greedy_to_prefix; [auto with ord | | now apply greedy_to_zero].
      apply (multiple_weaken _ e _ Lu), multiple_sum; simpl; auto with ord.
    - apply (greedy_sum all (Term f n t)); auto using sum_less_r. }
  destruct (is_zero_spec t) as [->|T]; [destruct (Pos.eqb_spec n 1) as [->|One]|].
  - apply IH in Inner as (ps & G & E); try (easy || ord). exists ps. split; [|easy].
    apply (greedy_power all f); [easy | intros; now apply less_exponent | easy].
  - apply IH in Inner as (ps & G & ->); auto with ord. exists (ps ++ n :: nil).
    split; [|now rewrite expand_add_run, <- app_assoc].
    apply greedy_to_monomial; auto using less_coefficient. apply less_coefficient. lia.
  - destruct (descend fuel all (omega_to f) t after) as [later|] eqn:Later; [|easy].
    apply IH in Later as (qs & G' & E); auto using less_at_most with ord.
    apply IH in Inner as (ps & G & ->); auto with ord. exists ((ps ++ n + 1 :: nil) ++ qs).
    split; [|now rewrite expand_add_run, E, <- !app_assoc].
    assert (Least : forall q, q < n + 1 -> Term f q Zero <o Term f n t).
    { intros q Q.
      apply at_most_less_trans with (Term f n Zero); [apply monomial_at_most; lia | now apply less_tail, zero_less]. }
    apply greedy_trans with (Term f (n + 1) Zero); [apply greedy_to_monomial; auto; apply Least; lia|].
    rewrite <- (sum_level f n Zero), <- (sum_monomial f n t Lt). apply (greedy_sum all t); auto using sum_less_r with ord.
    split; [apply at_most_refl | easy].
Qed.

(** The calls of [descend] nest at most twice for each term written in b, and twice more. *)
Fixpoint terms (a : ordinal) : nat := match a with Zero => O | Term e _ b => S (terms e + terms b) end.
Definition greedy_runs (a b : ordinal) : option runs := descend (2 * terms b + 3) false a b nil.

Lemma greedy_runs_greedy a b rs : normal a -> normal b -> b <=o a -> greedy_runs a b = Some rs ->
  greedy false b a b (expand rs).
Proof. intros Na Nb L (ps & G & ->)%descend_greedy; try easy. now rewrite app_nil_r. Qed.

Theorem greedy_runs_shortest a b rs : normal a -> normal b -> b <=o a -> greedy_runs a b = Some rs -> descent_is a b rs.
Proof.
  intros Na Nb L (n & D & Best)%greedy_runs_greedy%greedy_best; try easy. exists n. split; [easy|].
  intros ps' n' [[Longer|[_ Same]] _]%Best Short; [lia | easy].
Qed.

Lemma in_expand p rs : In p (expand rs) <-> In p (map fst rs).
Proof.
  induction rs as [|[q c] rs IH]; [easy|]. simpl. rewrite in_app_iff, IH. apply or_iff_compat_r.
  split; [now intros ->%repeat_spec | intros ->]. destruct (Pos2Nat.is_succ c) as [n ->]. now left.
Qed.

(** Whether a descent with parameters at most k leads from a to b. *)
Definition decide_descent (k : positive) (a b : ordinal) : option bool :=
  if lessb a b then Some false else option_map (fun rs => forallb (fun p => p <=? k) (map fst rs)) (greedy_runs a b).

Theorem decide_descent_spec k a b answer : normal a -> normal b -> decide_descent k a b = Some answer ->
  answer = true <-> reaches k a b.
Proof.
  intros Na Nb. unfold decide_descent. destruct (lessb_spec a b) as [L|L].
  { intros [= <-]. split; [easy | intros R%reaches_at_most; ord]. }
  destruct (greedy_runs a b) as [rs|] eqn:E; [intros [= <-] | easy].
  apply greedy_runs_greedy, greedy_best in E as (n & D & Best); try (easy || ord).
  rewrite <- (descends_iff a b (inject_Z (Z.pos k)) k), forallb_forall by easy. split.
  - intros Small. exists (expand rs), n. split; [easy|]. intros p P%in_expand%Small%Pos.leb_le. rewrite <- Zle_Qle. lia.
  - intros (ps & m & [_ Size]%Best & Small) p (q & Q%Small & P)%in_expand%Size. rewrite <- Zle_Qle in Q.
    apply Pos.leb_le. lia.
Qed.
