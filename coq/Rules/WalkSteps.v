(** The steps of a walk that the rules walk.upper and walk.lower take, and the bounds that hold where it stops. *)
From Coq Require Export NArith.
From Fusecert Require Export WalkShort WalkLong WalkRuns.
From Fusecert Require BlockRules RunRules.
From Fusecert Require Import ThreeForms MoveRules Rule.
Local Open Scope number_scope.

(** The pending blocks are listed innermost first, each as a level and a number of copies. *)
Record walk := { pending : list (N * positive); in_hand : N; digits : number; counted : N }.

(** The walk w leads to the gap g. It has not counted the move that a number from 3 on takes first. *)
Definition leads_to (g : Q) (w : walk) : Prop :=
  exists s, ones s = N.to_nat (in_hand w) /\ digits w == rest s /\ in_unit (rest s) /\
    (moves s <= S (N.to_nat (counted w)))%nat /\
    rising 0 (spelled_out (pending w)) /\ final_gap (finish_all (spelled_out (pending w)) s) == g.

Definition take (q : number) : step (N * number) :=
  k <- ceil_log2_of q ;; give (Z.to_N (- k), doubled (shifted q (- k)) - 1).

Lemma take_yields (q : number) : yields (take q)
  (fun '(n, after) => forall x, in_unit x -> q == x -> N.to_nat n = run_of x /\ value_of after == after_run x).
Proof.
  follow. intros x Unit E. destruct (exponent_of_fraction k) as [i ->]; [unfold in_unit in Unit; lra|].
  rewrite Z.opp_involutive. rewrite <- half_power in *.
  assert (i = run_of x) as -> by (apply (half_bracket_unique x); [linear | now apply run_of_spec]). split; [lia|].
  assert (One : (half (run_of x) * 2 ^ Z.of_nat (run_of x) == 1)%Q)
    by now rewrite half_power, <- Qpower.Qpower_plus, Z.add_opp_diag_l.
  rewrite E. pose proof (after_run_spec x) as After. rewrite After at 1. cbn [half].
  transitivity (half (run_of x) * 2 ^ Z.of_nat (run_of x) * (1 + after_run x) - 1)%Q; [ring | rewrite One; ring].
Qed.
Local Hint Resolve take_yields original_of_yields : steps.

Definition drop_innermost (blocks : list (N * positive)) : list (N * positive) :=
  match blocks with [] => [] | (j, n) :: outer => if (n =? 1)%positive then outer else (j, n - 1)%positive :: outer end.

Lemma spelled_out_innermost j n outer :
  spelled_out ((j, n) :: outer) = N.to_nat j :: spelled_out (drop_innermost ((j, n) :: outer)).
Proof.
  rewrite spelled_out_cons. cbn [drop_innermost]. destruct (Pos.eqb_spec n 1) as [->|]; [easy|].
  cbn [spelled_out flat_map]. do 3 f_equal. lia.
Qed.

Definition is_last_block (outer : list (N * positive)) : N := match outer with [] => 1%N | _ => 0%N end.

Lemma is_last_block_spec outer : is_last (spelled_out outer) = N.to_nat (is_last_block outer).
Proof. destruct outer as [|[j n] outer]; [easy | now rewrite spelled_out_cons]. Qed.

(** Leaves the innermost block, which is a B_1, for the next block B_k. *)
Definition leave_first_level (k : N) (outer : list (N * positive)) (w : walk) : step walk :=
  '(_, l) <- RunRules.run_from (1 - shifted (1 + digits w) (- Z.of_N (in_hand w + 1))) ;;
  '(run, after) <- take (- l) ;;
  give {| pending := outer; in_hand := (run + k + is_last_block (drop_innermost outer))%N; digits := after;
          counted := (counted w + in_hand w + 1)%N |}.

Lemma leave_first_level_yields k n outer w : spelled_out (pending w) = 1%nat :: spelled_out ((k, n) :: outer) ->
  yields (leave_first_level k ((k, n) :: outer) w) (fun w' => forall g, leads_to g w -> leads_to g w').
Proof.
  intros Pending. apply yields_bind, (yields_weaken _ _ _ (RunRules.run_from_yields _)). intros [m l] Exit.
  apply yields_bind, (yields_weaken _ _ _ (take_yields _)). intros [run after] Take. apply yields_give.
  intros g (s & Ones & Digits & Unit & Moves & Rising & Final). rewrite Pending, spelled_out_innermost in Rising, Final.
  apply (BlockRules.leaves_natural _ _ 1), (exit_is_leave_block _ s _ _ _ Unit) in Exit; [| |reflexivity].
  - apply (leave_block_keeps _ 1 s in_unit_hereditary) in Unit. destruct (runs_of_distance _ Unit) as (Inside & Run & After).
    destruct (Take _ Inside Exit) as [Run' After']. destruct Rising as (_ & K & Rising).
    pose proof (moves_through_first_level s).
    exists (more (N.to_nat k - 1 + is_last (spelled_out (drop_innermost ((k, n) :: outer)))) (pass 1 s)).
    cbn [pending digits in_hand counted]. rewrite spelled_out_innermost. cbn [pass more ones rest moves].
    split; [rewrite is_last_block_spec; lia|]. split; [now rewrite After'|]. split; [easy|]. split; [lia|].
    split; [split; [lia | easy] | exact Final].
  - change (1 - (1 + digits w) * 2 ^ (- Z.of_N (in_hand w + 1)) == 1 - distance s)%Q. unfold distance.
    rewrite half_power, Digits. replace (Z.of_N (in_hand w + 1)) with (Z.of_nat (S (ones s))) by lia. ring.
Qed.

(** Enters the innermost block B_j, whose parts are one level lower. *)
Definition enter (j : N) (outer : list (N * positive)) (w : walk) : step walk :=
  require (1 <? j)%N ;;
  '(run, after) <- take (digits w) ;;
  give {| pending := (j - 1, N.succ_pos (in_hand w + is_last_block outer))%N :: outer; in_hand := run; digits := after;
          counted := counted w |}.

Lemma enter_yields j outer w : spelled_out (pending w) = N.to_nat j :: spelled_out outer ->
  yields (enter j outer w) (fun w' => forall g, leads_to g w -> leads_to g w').
Proof.
  assert (Count : forall n, (Pos.to_nat (N.succ_pos n) - 1)%nat = N.to_nat n) by (intros [|n]; cbn [N.succ_pos]; lia).
  intros Pending. apply yields_bind, (yields_weaken _ _ _ (require_yields _)). intros _ J%N.ltb_lt.
  apply yields_bind, (yields_weaken _ _ _ (take_yields _)). intros [run after] Take. apply yields_give.
  intros g (s & Ones & Digits & Unit & Moves & Rising & Final). destruct (Take _ Unit Digits) as [Run After].
  exists (next_run s). cbn [pending digits in_hand counted]. apply in_unit_hereditary in Unit. do 4 (split; [easy|]).
  rewrite Pending in Rising, Final. rewrite spelled_out_cons, Count, N2Nat.inj_add, <- is_last_block_spec, <- Ones, <- Final.
  replace (N.to_nat j) with (S (N.to_nat (j - 1))) in * by lia. destruct Rising as [_ Rising]. split.
  - split; [lia|]. apply rising_repeat. eapply rising_weaken; [|exact Rising]. lia.
  - cbn [finish_all]. destruct (spelled_out outer); cbn [is_last].
    + now rewrite app_nil_r, Nat.add_1_r, enter_last_block by lia.
    + now rewrite Nat.add_0_r, enter_inner_block by apply Rising.
Qed.

Definition walk_step (w : walk) : step walk :=
  match pending w, drop_innermost (pending w) with
  | [], _ => refuse
  | (j, _) :: _, [] => enter j [] w
  | (j, _) :: _, (k, n) :: outer =>
    if (j =? 1)%N then leave_first_level k ((k, n) :: outer) w else enter j ((k, n) :: outer) w
  end.

Lemma walk_step_yields w : yields (walk_step w) (fun w' => forall g, leads_to g w -> leads_to g w').
Proof.
  unfold walk_step. destruct (pending w) as [|[j m] blocks] eqn:Pending; [easy|].
  pose proof (spelled_out_innermost j m blocks) as Spelled. rewrite <- Pending in Spelled at 1.
  destruct (drop_innermost _) as [|[k n] outer]; [|destruct (N.eqb_spec j 1) as [->|_]];
    [now apply enter_yields | now apply leave_first_level_yields | now apply enter_yields].
Qed.

Fixpoint walk_steps (n : nat) (w : walk) : step walk :=
  match n with O => give w | S n => w' <- walk_step w ;; walk_steps n w' end.

Lemma walk_steps_yields n w : yields (walk_steps n w) (fun w' => forall g, leads_to g w -> leads_to g w').
Proof.
  revert w. induction n as [|n IH]; intros w; [now apply yields_give|].
  apply yields_bind, (yields_weaken _ _ _ (walk_step_yields _)). intros w' Step. apply (yields_weaken _ _ _ (IH w')). auto.
Qed.

(** From 3 on, one move comes first. *)
Definition walk_origin (r : number) : step number := if r <? 3 then give r else original_of Meek r.

Lemma walk_origin_yields r : yields (walk_origin r)
  (fun t => exists n, (n <= 1)%nat /\ forall g, gap_is fusible t g -> gap_is fusible r (half n * g)).
Proof.
  follow.
  - exists O. split; [lia|]. intros g. now rewrite Qmult_1_l.
  - exists 1%nat. split; [easy|]. intros g. unfold gap_is. rewrite !(next_ext _ _ _ _ conjecture_holds). intros Gap.
    setoid_replace (half 1 * g)%Q with (g / 2)%Q by linear. eapply (move_halves_gap (A := member Meek)); [|exact Gap].
    match goal with Move : _ -> moves_to _ _ _ _ |- _ => apply Move; lra end.
Qed.

Definition walk_start (t : number) : step walk :=
  require ((2 <=? t) && (t <? 3)) ;;
  '(i, place) <- take (3 - t) ;;
  '(c, after) <- take place ;;
  give {| pending := [(2 + i, 1%positive)]%N; in_hand := c; digits := after; counted := 0%N |}.

Lemma walk_start_yields t : yields (walk_start t)
  (fun w => forall n, (n <= 1)%nat -> exists g, gap_is fusible t g /\ leads_to (half n * g) w).
Proof.
  unfold walk_start. apply yields_bind. use require_yields.
  apply yields_bind, (yields_weaken _ _ _ (take_yields _)). intros [i place] First.
  apply yields_bind, (yields_weaken _ _ _ (take_yields _)). intros [c after] Second. apply yields_give. intros n Few.
  assert (Unit : in_unit (3 - t)) by (unfold in_unit; lra). destruct (gap_by_walk t n Unit) as (g & Gap & Final).
  destruct (First _ Unit (Qeq_refl _)) as [Level Place]. apply in_unit_hereditary in Unit.
  destruct (Second _ Unit Place) as [Ones After].
  exists g. split; [easy|]. exists (next_run {| ones := 0; rest := after_run (3 - t); moves := n |}).
  cbn [pending digits in_hand]. rewrite spelled_out_cons, N2Nat.inj_add, Level. apply in_unit_hereditary in Unit.
  do 3 (split; [easy|]). split; [easy|]. split; [split; [lia | easy] | symmetry; exact Final].
Qed.

Definition walk_from (r : number) (steps : nat) : step walk := t <- walk_origin r ;; w <- walk_start t ;; walk_steps steps w.

Lemma walk_from_yields r steps : yields (walk_from r steps) (fun w => exists g, gap_is fusible r g /\ leads_to g w).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (walk_origin_yields _)). intros t (n & Few & Ratio).
  apply yields_bind, (yields_weaken _ _ _ (walk_start_yields _)). intros w Start.
  destruct (Start n Few) as (g & Gap & Leads).
  apply (yields_weaken _ _ _ (walk_steps_yields _ _)). eauto.
Qed.
