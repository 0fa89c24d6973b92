import { InvalidElement, type Group } from '../group/group.js'
import type { Scalar } from '../group/scalar.js'
import { KERNELS, type Kernel, type KernelName } from './kernels.js'

/** A kernel's inputs, packed so that they cross to a thread as one buffer. */
export interface KernelTask {
  name: KernelName
  keys: Uint8Array[]
  inputs: Uint8Array
}

type AnyKernel = Kernel<Scalar[], Uint8Array[], Uint8Array[]>

const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0)

function cut(bytes: Uint8Array, start: number, sizes: number[]): Uint8Array[] {
  return sizes.map((size) => bytes.subarray(start, (start += size)))
}

function paste(bytes: Uint8Array, start: number, parts: Uint8Array[]): void {
  for (const part of parts) {
    bytes.set(part, start)
    start += part.length
  }
}

export function packTask(name: KernelName, keys: Scalar[], inputs: Uint8Array[][]): KernelTask {
  const size = sum(KERNELS[name].input)
  const packed = new Uint8Array(size * inputs.length)
  inputs.forEach((parts, index) => {
    paste(packed, index * size, parts)
  })
  // The keys are copied, because posting a typed array to a thread sends the whole buffer behind it.
  return { name, keys: keys.map((key) => new Uint8Array(key)), inputs: packed }
}

/** Runs a task. For each input, the result holds one byte that says whether it was valid, and then its output. */
export function runTask(group: Group, { name, keys, inputs }: KernelTask): Uint8Array {
  const kernel = KERNELS[name] as unknown as AnyKernel
  const inputSize = sum(kernel.input)
  const outputSize = 1 + sum(kernel.output)
  const count = inputs.length / inputSize
  const outputs = new Uint8Array(count * outputSize)
  for (let index = 0; index < count; index++) {
    try {
      const output = kernel.run(group, keys as Scalar[], cut(inputs, index * inputSize, kernel.input))
      paste(outputs, index * outputSize + 1, output)
      outputs[index * outputSize] = 1
    } catch (error) {
      if (!(error instanceof InvalidElement)) throw error
    }
  }
  return outputs
}

export function unpackOutputs(name: KernelName, outputs: Uint8Array): (Uint8Array[] | null)[] {
  const sizes = KERNELS[name].output
  const size = 1 + sum(sizes)
  return Array.from({ length: outputs.length / size }, (_, index) =>
    outputs[index * size] ? cut(outputs, index * size + 1, sizes) : null,
  )
}
