format: 1
label: "8.20.3.365"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,0,1,2,3,-1,-1], [-2,1,2,2,-1,-1,-1,2], [-1,0,2,0,1,-2,1,-3], [-1,1,0,-1,2,0,3,2], [-1,3,0,-2,-2,1,0,-1], [0,-2,2,0,-2,2,2,0], [0,-1,2,-3,1,0,-2,1]]
primitive: true
components: ["8.20.3.365"]
transpose: "8.20.3.386"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [4,-5,-3,-8,6,2,-7,1], columns: [8,6,-3,1,-5,-7,2,-4]}]
transpose_witness: {rows: [2,-4,-5,-8,-1,6,-7,-3], columns: [-6,7,1,-5,-3,8,2,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
