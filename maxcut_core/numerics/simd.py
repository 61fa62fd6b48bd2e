"""A pack of 32 float32 values that Numba kernels keep in vector registers.

Numba's own vectoriser leaves accumulators in memory and may reorder sums. A pack is explicit,
so it is faster and gives the same bits wherever it is used. LLVM maps it to the widest
registers that the processor has. Packs support +, -, * and /. Offsets count elements of a
C-contiguous array and are not checked.
"""

import math
import operator
from typing import Any

import numpy as np
from llvmlite import ir
from numba import extending, types
from numba.core import cgutils
from numba.extending import models, overload, register_model

LANES = 32

# Untyped, because kernels call an intrinsic without its first parameter.
intrinsic: Any = extending.intrinsic

_PACK_IR = ir.VectorType(ir.FloatType(), LANES)
_INDEX_IR = ir.IntType(32)


def whole_packs(count: int) -> int:
    """How many packs hold `count` values."""
    return -(-count // LANES)


def aligned_zeros(*shape: int) -> np.ndarray:
    """A float32 array that starts on a cache line, so that no pack straddles an extra one."""
    spare = np.zeros(math.prod(shape) + 16, dtype=np.float32)
    start = -spare.ctypes.data % 64 // 4
    return spare[start : start + math.prod(shape)].reshape(shape)


class PackType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="Pack")


_pack = PackType()


@register_model(PackType)
class _PackModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _PACK_IR)


def _is_float32_block(array: Any) -> bool:
    return isinstance(array, types.Array) and array.dtype == types.float32 and array.layout == "C"


def _address(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, args[0]).data
    return builder.bitcast(builder.gep(data, [args[1]]), _PACK_IR.as_pointer())


def _shuffle(builder: Any, vector: Any, lanes: list[int]) -> Any:
    mask = ir.Constant(ir.VectorType(_INDEX_IR, len(lanes)), lanes)
    return builder.shuffle_vector(vector, vector, mask)


def _call(builder: Any, name: str, args: Any) -> Any:
    function_type = ir.FunctionType(_PACK_IR, [_PACK_IR] * len(args))
    full_name = f"llvm.{name}.v{LANES}f32"
    return builder.call(
        cgutils.get_or_insert_function(builder.module, function_type, full_name), args
    )


@intrinsic
def load(typing_context: Any, array: Any, offset: Any) -> Any:
    """array[offset : offset + LANES]"""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, signature, args), align=4)

    return (_pack(array, types.intp), emit) if _is_float32_block(array) else None


@intrinsic
def store(typing_context: Any, array: Any, offset: Any, pack: Any) -> Any:
    """array[offset : offset + LANES] = pack"""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.store(args[2], _address(context, builder, signature, args), align=4)
        return context.get_dummy_value()

    return (types.none(array, types.intp, _pack), emit) if _is_float32_block(array) else None


@intrinsic
def prefetch(typing_context: Any, array: Any, offset: Any) -> Any:
    """Start fetching a pack that will be loaded soon."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        start = builder.bitcast(_address(context, builder, signature, args), cgutils.voidptr_t)
        function_type = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[_INDEX_IR] * 3])
        function = cgutils.get_or_insert_function(builder.module, function_type, "llvm.prefetch.p0")
        read_and_keep_data = [_INDEX_IR(0), _INDEX_IR(3), _INDEX_IR(1)]
        for cache_line in range(0, 4 * LANES, 64):
            builder.call(
                function, [builder.gep(start, [_INDEX_IR(cache_line)]), *read_and_keep_data]
            )
        return context.get_dummy_value()

    return (types.none(array, types.intp), emit) if _is_float32_block(array) else None


@intrinsic
def splat(typing_context: Any, value: Any) -> Any:
    """One number in every lane."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        first = builder.insert_element(ir.Constant(_PACK_IR, None), args[0], _INDEX_IR(0))
        return _shuffle(builder, first, [0] * LANES)

    return _pack(types.float32), emit


@intrinsic
def fma(typing_context: Any, a: Any, b: Any, c: Any) -> Any:
    """a × b + c"""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return _call(builder, "fmuladd", args)

    return _pack(_pack, _pack, _pack), emit


@intrinsic
def sqrt(typing_context: Any, pack: Any) -> Any:
    """The square root of each lane."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return _call(builder, "sqrt", args)

    return _pack(_pack), emit


@intrinsic
def where_less(typing_context: Any, a: Any, b: Any, then: Any, otherwise: Any) -> Any:
    """`then` in the lanes where a < b, and `otherwise` in the rest."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.select(builder.fcmp_ordered("<", args[0], args[1]), args[2], args[3])

    return _pack(_pack, _pack, _pack, _pack), emit


@intrinsic
def less_bits(typing_context: Any, a: Any, b: Any) -> Any:
    """A uint32 whose bit i says that a < b in lane i."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.bitcast(builder.fcmp_ordered("<", *args), ir.IntType(LANES))

    return types.uint32(_pack, _pack), emit


@intrinsic
def where_bits(typing_context: Any, bits: Any, then: Any, otherwise: Any) -> Any:
    """`then` in the lanes whose bit is set, and `otherwise` in the rest."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        mask = builder.bitcast(args[0], ir.VectorType(ir.IntType(1), LANES))
        return builder.select(mask, args[1], args[2])

    return _pack(types.uint32, _pack, _pack), emit


@intrinsic
def total(typing_context: Any, pack: Any) -> Any:
    """The sum of the lanes."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        vector, width = args[0], LANES
        while width > 1:
            width //= 2
            low = _shuffle(builder, vector, list(range(width)))
            high = _shuffle(builder, vector, list(range(width, 2 * width)))
            vector = builder.fadd(low, high)
        return builder.extract_element(vector, _INDEX_IR(0))

    return types.float32(_pack), emit


def _define_operator(symbol: Any, instruction: str) -> None:
    @intrinsic
    def apply(typing_context: Any, a: Any, b: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            return getattr(builder, instruction)(*args)

        return _pack(_pack, _pack), emit

    @overload(symbol)
    def choose(a, b):  # type: ignore[no-untyped-def]  # Numba compares annotations with the lambda's
        return (lambda a, b: apply(a, b)) if a == _pack and b == _pack else None


_define_operator(operator.add, "fadd")
_define_operator(operator.sub, "fsub")
_define_operator(operator.mul, "fmul")
_define_operator(operator.truediv, "fdiv")
