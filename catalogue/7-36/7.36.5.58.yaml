format: 1
label: "7.36.5.58"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,2,0,4,-2,-2,-2], [-2,4,-2,0,2,2,2], [-1,1,3,-1,-2,-2,4], [-1,1,3,-1,-2,4,-2], [-1,1,3,-1,4,-2,-2], [0,-2,2,4,2,2,2]]
primitive: true
components: ["7.36.5.58"]
transpose: "7.36.5.164"
cardinality: "34681651200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,5,7,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,6,5,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
